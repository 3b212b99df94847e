import { Draft } from './drafts.svelte.js';
import { toPlayback } from './playback.js';
import { samples } from './samples.js';
import { readStored, writeStored } from './storage.js';
import type { Workbench } from './workbench.svelte.js';

// A tab goes back to its own settings. A new one starts from those of the last.
const areas = ['sessionStorage', 'localStorage'] as const;

function recall(bench: Workbench): void {
  const [own, last] = areas.map((area) => readStored(area, 'settings'));
  const { chosen, on, playback } = Object(own ?? last);
  if (Array.isArray(on)) bench.switches.set(on);
  if (playback) bench.playback = toPlayback(playback);

  // Text that was typed before the page came alive stays in view.
  if (bench.chosen) return;
  const isSample = Object.hasOwn(samples, chosen);
  bench.chosen = isSample ? chosen : bench.drafts.all.find(({ key }) => key === chosen);
}

function store({ chosen, switches, playback }: Workbench): void {
  const key = chosen instanceof Draft ? chosen.key : chosen;
  for (const area of areas)
    writeStored(area, 'settings', { chosen: key, on: switches.on, playback });
}

let started = false;

/**
 * Brings back the texts and settings of the last visit, and stores them from now on. It outlasts
 * the playground that calls it, as the workbench does.
 */
export function remember(bench: Workbench): void {
  if (started) return;
  started = true;
  bench.drafts.refresh(bench.draft);
  recall(bench);
  $effect.root(() => {
    $effect(() => store(bench));
  });

  addEventListener('storage', () => bench.drafts.refresh(bench.draft));
  // Back can wake a page that slept while later ones changed the text.
  addEventListener('pageshow', ({ persisted }) => {
    if (!persisted || bench.drafts.unsaved.size > 0) return;
    bench.chosen = undefined;
    bench.drafts.refresh();
    recall(bench);
  });
  addEventListener('beforeunload', (event) => {
    if (bench.drafts.unsaved.size > 0) event.preventDefault();
  });
}
