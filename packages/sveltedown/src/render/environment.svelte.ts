function runsEffects(): boolean {
  let hasRun = false;
  const destroy = $effect.root(() => {
    hasRun = true;
  });
  destroy();
  return hasRun;
}

/**
 * Whether Svelte compiled us to write HTML. Neither `BROWSER` nor `document` tells: Cloudflare builds
 * its servers with the `browser` condition, and a server may have a stand-in for the DOM.
 */
export const isServer = !runsEffects();
