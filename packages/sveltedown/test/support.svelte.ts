import { flushSync, hydrate, mount, unmount } from 'svelte';
import { onTestFinished } from 'vitest';

/** An element's markup without Svelte's marker comments. */
export function htmlOf(element) {
  return element.innerHTML.replace(/<!--.*?-->/g, '');
}

/** Markup with attributes in one order, since patching adds them last. */
export function canonical(node) {
  if (node.nodeType === Node.TEXT_NODE) return node.data;
  if (node.nodeType !== Node.ELEMENT_NODE) return '';
  const attributes = [...node.attributes].map(({ name, value }) => `${name}=${value}`).sort();
  return `<${node.localName} ${attributes}>${[...node.childNodes].map(canonical).join('')}</>`;
}

/**
 * Mounts a component for one test, or hydrates it over the server's HTML in `over`.
 * `set` changes some props and waits for the DOM.
 */
export function show(component, initial = {}, over = undefined) {
  let values = $state.raw(initial);
  const props = new Proxy(
    {},
    {
      get: (_, key) => values[key],
      has: (_, key) => key in values,
      ownKeys: () => Object.keys(values),
      getOwnPropertyDescriptor: (_, key) => Object.getOwnPropertyDescriptor(values, key),
    },
  );
  const target = document.body.appendChild(over ?? document.createElement('div'));
  const instance = (over ? hydrate : mount)(component, { target, props, recover: false });
  flushSync();

  let mounted = true;
  function destroy() {
    if (mounted) unmount(instance);
    mounted = false;
    target.remove();
  }
  onTestFinished(destroy);

  return {
    target,
    destroy,
    html: () => htmlOf(target),
    set(changes) {
      values = { ...values, ...changes };
      flushSync();
    },
  };
}
