import TryIt from './TryIt.svelte';

/** The page's half of the extension in tools/live-blocks.ts. */
export const liveBlocks = () => ({ fences: { live: TryIt } });
