import type { MermaidConfig } from 'mermaid';
import {
  booleanRule,
  checkOptions,
  labelsRule,
  recordOf,
  themesRule,
} from '../../extension/plain.js';
import type { FenceArg } from '../../index.js';

export const defaultLabels = {
  copy: 'Copy source',
  copied: 'Copied',
  copyFailed: 'Could not copy',
  download: 'Download diagram',
  downloadFailed: 'Could not download',
  svg: 'SVG',
  png: 'PNG',
  mmd: 'MMD',
  source: 'Show source',
  expand: 'Enlarge diagram',
  zoomIn: 'Zoom in',
  zoomOut: 'Zoom out',
  fit: 'Fit to screen',
  close: 'Close',
  diagram: 'Diagram',
  error: 'This diagram could not be drawn.',
};

export type Labels = typeof defaultLabels;

export interface MermaidOptions {
  /** Mermaid's themes for each scheme. Default: `redux-color` and `redux-dark-color`. */
  themes?: Record<'light' | 'dark', MermaidConfig['theme']>;
  /** Passed to Mermaid, but for the settings that keep diagrams safe. */
  config?: MermaidConfig;
  /** Show the copy button. Default: `true`. */
  copy?: boolean;
  /** Show the download button. Default: `true`. */
  download?: boolean;
  /** Show the button that switches to the source. Default: `true`. */
  source?: boolean;
  /** Show the button that opens the diagram full screen, to zoom and pan. Default: `true`. */
  expand?: boolean;
  /** The buttons' and the error's texts, for translation. */
  labels?: Partial<Labels>;
  /** Told of each diagram that cannot be drawn. */
  onerror?: (error: Error, source: string) => void;
}

export type DiagramProps = MermaidOptions & Partial<FenceArg> & Pick<FenceArg, 'code'>;

/** Gives the options back, or throws an error that names `owner`. */
export function checked(owner: string, options: MermaidOptions): MermaidOptions {
  checkOptions(owner, options, {
    themes: themesRule,
    config: [recordOf(() => true), 'an object'],
    copy: booleanRule,
    download: booleanRule,
    source: booleanRule,
    expand: booleanRule,
    labels: labelsRule,
    onerror: [(value) => typeof value === 'function', 'a function'],
  });
  return options;
}
