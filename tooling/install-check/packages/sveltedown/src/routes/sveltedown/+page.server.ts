import { toHast, toHtml } from 'sveltedown/core';

export async function load() {
  // @ts-expect-error -- proves that the types were found
  void (() => toHtml('', { gfm: 'yes' }));

  return { tree: await toHast('*server*'), html: await toHtml('*server*') };
}
