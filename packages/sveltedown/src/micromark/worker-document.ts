// micromark reads `&amp;` with decode-named-character-reference. Its build for browsers makes an
// element as it loads, and bundlers give that build to Web Workers too, which have no `document`.
// So a worker is lent a `document` while that module loads. It can make just that one element.

/** Each name's character. worker-names.ts fills it. */
export const entities: Record<string, string> = {};

const element = {
  innerHTML: '',
  get textContent(): string {
    const name = this.innerHTML.slice('&'.length, -';'.length);
    return Object.hasOwn(entities, name) ? entities[name] : this.innerHTML;
  },
};

let isUsed = false;

function createElement() {
  isUsed = true;
  return element;
}

const isLent = 'WorkerGlobalScope' in globalThis && !('document' in globalThis);
if (isLent) Object.assign(globalThis, { document: { createElement } });

/** Ends the loan, and tells whether the element was taken. */
export function takeDocumentBack(): boolean {
  if (isLent) Reflect.deleteProperty(globalThis, 'document');
  return isUsed;
}
