import { Pipeline } from '../pipeline/pipeline.js';
import { toSettings } from '../pipeline/settings.js';
import { createSetup } from './setup.js';

/** Apart from `createSetup`, so that `<Hast>` brings no parser. */
export function createPipelineSetup() {
  return createSetup(toSettings, (settings) => new Pipeline(settings));
}
