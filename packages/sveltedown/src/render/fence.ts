import type { Element } from 'hast';
import { textOf } from '../base/tree.js';
import type { FenceArg } from '../base/renderer-types.js';
import { partsOf, type Hints } from '../base/update.js';

/** `title="a.ts" wrap` → `{ title: 'a.ts', wrap: true }`. A quote that never closes runs on. */
export function parseMeta(meta: string): FenceArg['meta'] {
  const pairs = meta.matchAll(/([^\s=]+)(?:=(?:"([^"]*)"?|'([^']*)'?|(\S*)))?/g);
  return Object.fromEntries(
    [...pairs].map(([, key, double, single, bare]) => [key, double ?? single ?? bare ?? true]),
  );
}

export function languageOf({ properties }: Element): string {
  const classes = [properties.className ?? properties.class].flat().join(' ');
  return /(?:^| )language-(\S+)/.exec(classes)?.[1] ?? '';
}

export function toFenceArg(code: Element, hints?: Hints): FenceArg {
  const [first, second] = code.children;
  const { head, rest } =
    first?.type === 'text' && !second ? partsOf(first, hints) : { head: '', rest: textOf(code) };
  return {
    lang: languageOf(code),
    code: head + rest.replace(/\n$/, ''),
    meta: parseMeta(code.data?.meta ?? ''),
    open: code.data?.open === true,
    ...(code.data?.incomplete && { incomplete: true }),
  };
}
