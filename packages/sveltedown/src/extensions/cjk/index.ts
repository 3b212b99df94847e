import type { Processor } from 'unified';
import type { Extension } from '../../core.js';
import { addSyntax } from '../../extension/plain.js';
import { autolinkSyntax, trimFoundLinks } from './autolinks.js';
import { emphasisSyntax } from './emphasis.js';

function remarkCjk(this: Processor): void {
  addSyntax(this, emphasisSyntax);
  addSyntax(this, autolinkSyntax, { transforms: [trimFoundLinks] });
}

/** Makes emphasis and bare links work in Chinese, Japanese and Korean text, which has no spaces. */
export function cjk(): Extension {
  // It has no markers of its own: it only reads markdown's differently.
  return { remarkPlugins: [remarkCjk], local: true };
}
