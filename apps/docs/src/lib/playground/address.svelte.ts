import { afterNavigate, goto } from '$app/navigation';
import { untrack } from 'svelte';
import { on } from 'svelte/events';
import { isShareFragment } from './share.js';
import type { Workbench } from './workbench.svelte.js';

/** What the link in the address stands for. It is kept across pages, for Back. */
let linked: { fragment: string; content: string } | undefined;

/**
 * Opens the link in the address, and takes it out once the text or a setting differs from it.
 * A reload would otherwise bring the link back in place of the reader's changes.
 * Call it while a component is set up. It returns a function that puts a link in the address.
 */
export function followAddress(bench: Workbench): (fragment: string) => Promise<void> {
  const content = $derived(JSON.stringify([bench.switches.on, bench.playback]) + bench.text);
  let path: string | undefined;
  let opening = 0;

  const setFragment = (fragment: string) =>
    goto(location.pathname + location.search + fragment, { shallow: true, replace: true });

  function dropStaleLink() {
    const { hash, pathname } = location;
    if (pathname !== path || opening > 0 || !isShareFragment(hash)) return;
    if (linked?.fragment !== hash || linked.content !== content) void setFragment('');
  }

  async function openLink() {
    const fragment = location.hash;
    if (!isShareFragment(fragment)) return;
    opening++;
    await bench.openLink(fragment);
    opening--;
    linked = { fragment, content };
  }

  afterNavigate(({ type }) => {
    if (path) return;
    path = location.pathname;
    // Back from another page returns to the reader's text as it is now.
    if (type === 'popstate' && bench.chosen) dropStaleLink();
    else void openLink();
  });

  $effect(() => {
    void content;
    untrack(dropStaleLink);
  });

  // Unlike `hashchange`, this also comes when the same link is entered again.
  $effect(() =>
    on(window, 'popstate', ({ state }) => {
      if (location.pathname !== path) return;
      bench.problem = undefined;
      // An entry made in the address bar has no state, and without one the router cannot go back to it.
      if (!state && isShareFragment(location.hash)) void setFragment(location.hash);
      void openLink();
    }),
  );

  return async (fragment) => {
    linked = { fragment, content };
    await setFragment(fragment);
  };
}
