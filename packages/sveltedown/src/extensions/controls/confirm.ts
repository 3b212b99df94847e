import { mount, unmount } from 'svelte';
import Confirmation from './Confirmation.svelte';
import type { LinkOptions } from './options.js';
import { parseUrl } from './parse-url.js';

/** An attachment that shows a link's address and asks, before it leads to an unknown origin. */
export function confirmLeaving(
  { knownOrigins, labels }: LinkOptions,
  context: Map<unknown, unknown>,
) {
  return (link: HTMLAnchorElement) => {
    let dialog: object | undefined;

    function onclose() {
      if (dialog) void unmount(dialog);
      dialog = undefined;
    }

    function ask(event: MouseEvent) {
      const url = parseUrl(link.href);
      if (!url || event.defaultPrevented || event.button > 1) return;
      // A sandboxed page has the origin "null", and so has `mailto:`.
      const isOwn = url.protocol === location.protocol && url.origin === location.origin;
      if (isOwn || knownOrigins.includes(url.origin)) return;

      event.preventDefault();
      const inNewTab = event.button === 1 || event.ctrlKey || event.metaKey || event.shiftKey;
      const target = inNewTab ? '_blank' : link.target;
      onclose();
      // In the body, as a paragraph may not hold a dialog.
      dialog = mount(Confirmation, {
        target: document.body,
        context,
        props: { link, url, target, labels, onclose },
      });
    }

    link.addEventListener('click', ask);
    link.addEventListener('auxclick', ask);
    return onclose;
  };
}
