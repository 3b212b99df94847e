import type { Attachment } from 'svelte/attachments';

/** Flashes each element that is added or changed. An animation leaves the DOM itself alone. */
export const tintChanges: Attachment = (container) => {
  const observer = new MutationObserver((records) => {
    const nodes = records.flatMap(({ addedNodes, target }) =>
      addedNodes.length > 0 ? [...addedNodes].filter(isShown) : target,
    );
    const elements = nodes.map((node) => (node instanceof Element ? node : node.parentElement));
    for (const element of new Set(elements)) {
      if (!element || element.matches('.sveltedown, .sveltedown-caret')) continue;
      for (const running of element.getAnimations()) if (running.id === 'tint') running.cancel();
      element.animate({ backgroundColor: '#ff8a4c55', offset: 0 }, { duration: 900, id: 'tint' });
    }
  });
  const everything = { subtree: true, childList: true, characterData: true, attributes: true };
  observer.observe(container, everything);
  return () => observer.disconnect();
};

function isShown(node: Node): boolean {
  return node instanceof Element || (node instanceof Text && node.data.trim() !== '');
}
