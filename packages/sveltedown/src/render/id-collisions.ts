let hasWarned = false;

/** In development: warns, once for the page, if another element has this one's id. */
export function warnOfCollision(element: HTMLElement): void {
  const root = element.getRootNode() as Document | ShadowRoot;
  if (hasWarned || !element.id) return;
  const quoted = element.id.replace(/["\\]/g, '\\$&').replace(/[\n\r\f]/g, ' ');
  if (root.querySelectorAll(`[id="${quoted}"]`).length < 2) return;
  hasWarned = true;
  console.warn(
    `[sveltedown] Two elements have the id "${element.id}", so links lead to the first. ` +
      'Give each message on the page an idPrefix of its own.',
  );
}
