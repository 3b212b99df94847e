<script lang="ts">
  import { IconButton } from 'sveltedown/extension';
  import Legend from '../shared/Legend.svelte';
  import type { Labels } from '../shared/options.js';
  import { seriesColor } from '../shared/palette.js';
  import { icons } from '../shared/icons.js';
  import { formatAmount } from './format.js';
  import { momentsOf, rank } from './ranking.js';
  import type { ChartData } from './data.js';

  interface Props {
    data: ChartData;
    labels: Labels;
    /** The moment that the reader chose. Until then, the latest is shown. */
    chosen?: number;
  }

  let { data, labels, chosen = $bindable() }: Props = $props();

  const pace = 900;
  let playing = $state(false);
  const moments = $derived(momentsOf(data));
  const last = $derived(moments.length - 1);
  const at = $derived(Math.min(chosen ?? last, last));
  const moment = $derived(moments[at] ?? { label: '', rows: [] });
  const ranking = $derived(rank(data, moment));
  const format = (value: number) => formatAmount(data.series[0].y, value);
  const longestName = $derived(
    data.x.names.reduce((most, { length }) => Math.max(most, length), 4),
  );
  const digits = $derived(Math.max(4, ...ranking.map(({ value }) => format(value).length)));

  $effect(() => {
    if (!playing) return;
    const timer = setInterval(() => {
      chosen = at + 1;
      if (at >= last) playing = false;
    }, pace);
    return () => clearInterval(timer);
  });

  function toggle() {
    playing = !playing;
    if (playing && at >= last) chosen = 0;
  }

  function slide(event: Event & { currentTarget: HTMLInputElement }) {
    playing = false;
    chosen = event.currentTarget.valueAsNumber;
  }
</script>

{#if data.codes}<Legend names={data.series.map(({ name }) => name)} label={labels.series} />{/if}
<div
  class="ranking"
  role="list"
  style:--_digits={digits}
  style:--_letters={longestName}
  style:--_places={Math.min(data.top, data.x.names.length)}
>
  {#each ranking as { code, value, color, place, share } (code)}
    <div
      role="listitem"
      aria-posinset={place + 1}
      aria-setsize={ranking.length}
      style:--_place={place}
    >
      <span class="sveltedown-widget-unseen">{place + 1}.</span>
      <bdi title={data.x.names[code]}>{data.x.names[code]}</bdi>
      <div class="lane">
        <i style:--_share={share} style:background={seriesColor(color)}></i>
        <span>{format(value)}</span>
      </div>
    </div>
  {/each}
</div>
<div class="controls">
  <IconButton
    icon={playing ? icons.pause : icons.play}
    label={playing ? labels.pause : labels.play}
    onclick={toggle}
  />
  <input
    type="range"
    min="0"
    max={last}
    value={at}
    aria-label={data.third!.name}
    aria-valuetext={moment.label}
    oninput={slide}
  />
  <bdi class="time">{moment.label}</bdi>
</div>

<style>
  .ranking {
    position: relative;
    block-size: calc(var(--_places) * 1.875rem);
    margin: 0.875rem 1rem 0.5rem;
  }

  [role='listitem'] {
    position: absolute;
    display: grid;
    grid-template-columns: min(40%, var(--_letters) * 1ch + 0.5rem) minmax(0, 1fr);
    align-items: center;
    gap: 0.625rem;
    inline-size: 100%;
    translate: 0 calc(var(--_place) * 1.875rem);
    transition: translate 0.5s;
  }

  [role='listitem'] bdi {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .lane {
    display: flex;
    align-items: center;
    gap: 0.5rem;
    color: var(--_muted);
    white-space: nowrap;
  }

  i {
    inline-size: calc(var(--_share) * (100% - var(--_digits) * 1ch - 0.5rem));
    block-size: 1.375rem;
    border-radius: 0.25rem;
    transition: inline-size 0.8s linear;
    forced-color-adjust: none;
  }

  .controls {
    display: flex;
    align-items: center;
    gap: 0.625rem;
    padding-block: 0 0.625rem;
    padding-inline: 0.5rem 1rem;
  }

  input {
    flex: 1;
    min-inline-size: 0;
    accent-color: var(--_accent);
  }

  .time {
    font-size: 1.125rem;
    font-weight: 650;
  }
</style>
