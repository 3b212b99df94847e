import { DensityMeter } from '../../src/parse/limits/density.js';
import { pipelineFor } from '../incremental/support.js';

/** Where `limits.density` ends the markdown of a text. */
export function cutOf(text, options = {}) {
  const meter = new DensityMeter(pipelineFor(options));
  meter.read(text);
  return meter.cut;
}
