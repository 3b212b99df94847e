<script lang="ts">
  import { dev } from '$app/env';
  import { svelteSource } from '#lib/playground/features/svelte-source.js';
  import Pane from '#lib/playground/Pane.svelte';
  import { chunkSizes, speeds, streamProps } from '#lib/playground/playback.js';
  import Playground from '#lib/playground/Playground.svelte';
  import Equality from '#lib/playground/replay/Equality.svelte';
  import { Replay } from '#lib/playground/replay/replay.svelte.js';
  import Timeline from '#lib/playground/replay/Timeline.svelte';
  import { tintChanges } from '#lib/playground/replay/tint.js';
  import Result from '#lib/playground/Result.svelte';
  import Switch from '#lib/playground/Switch.svelte';
  import { bench } from '#lib/playground/workbench.svelte.js';
  import CopyButton from '#lib/site/CopyButton.svelte';
  import Icon from '#lib/site/Icon.svelte';
  import { appendOnlyPlayground } from '#lib/site/pages.js';
  import { onMount, untrack } from 'svelte';
  import { prefersReducedMotion } from 'svelte/motion';
  import { AppendOnly, Markdown, stickToBottom } from 'sveltedown';

  let { data } = $props();

  untrack(() => bench.enter('A long transcript', data.loaded));

  const playback = $derived(bench.playback);
  const source = $derived(
    svelteSource(
      bench.switches.active,
      streamProps.filter((name) => playback[name]),
    ),
  );
  let appendOnlyResult = $state<HTMLElement>();
  let markdownResult = $state<HTMLElement>();

  let mounted = false;

  // The first text is about to play. Any later one is shown whole, to follow the editor.
  const replay = $derived.by(() => {
    const fresh = new Replay(
      bench.text,
      untrack(() => playback.chunkSize),
    );
    if (mounted) untrack(() => fresh.seek(fresh.length));
    return fresh;
  });
  // With `incomplete`, the text counts as cut off wherever it rests.
  const incomplete = $derived(playback.incomplete && !replay.playing);
  const streaming = $derived(playback.streaming && !replay.finished && !incomplete);

  $effect(() => replay.resize(playback.chunkSize));

  // The text that was shown when `streaming` last turned false.
  let settledText = $state<string>();
  $effect(() => {
    if (streaming) return () => queueMicrotask(() => (settledText = replay.shown.appendOnly));
  });

  $effect(() => {
    const current = replay;
    return () => current.pause();
  });

  const play = () => replay.play(() => playback.speed);

  function step() {
    replay.pause();
    if (replay.finished) replay.seek(0);
    replay.step();
  }

  onMount(() => {
    mounted = true;
    if (prefersReducedMotion.current) replay.seek(replay.length);
    else play();
  });
</script>

<Playground page={appendOnlyPlayground} editorSize={28}>
  {#snippet action()}
    <button class="button primary" onclick={() => (replay.seek(0), play())}>
      <Icon name="restart" /> Stream
    </button>
  {/snippet}

  <div class="results">
    <Pane>
      {#snippet bar()}<span class="append-only">&lt;AppendOnly&gt;</span> reads the open end{/snippet}
      <Result
        aria-label="AppendOnly"
        bind:element={appendOnlyResult}
        {@attach stickToBottom}
        {@attach playback.tint && tintChanges}
      >
        <AppendOnly
          content={replay.shown.appendOnly}
          {streaming}
          {incomplete}
          caret={playback.caret}
          fade={playback.fade}
          smooth={playback.smooth}
          {...bench.options}
        />
      </Result>
    </Pane>
    <Pane>
      {#snippet bar()}<span class="markdown">&lt;Markdown&gt;</span> reads all of it{/snippet}
      <Result
        aria-label="Markdown"
        bind:element={markdownResult}
        {@attach stickToBottom}
        {@attach playback.tint && tintChanges}
      >
        <Markdown content={replay.shown.markdown} {...bench.options} />
      </Result>
    </Pane>
    <div class="equality">
      <Equality
        results={[appendOnlyResult, markdownResult]}
        features={bench.switches.active}
        {streaming}
        {incomplete}
        smooth={playback.smooth}
        settled={!streaming && settledText === replay.shown.appendOnly}
      />
    </div>
  </div>

  {#snippet footer()}
    <section aria-label="Playback">
      <div class="transport">
        <button class="button play" onclick={() => (replay.playing ? replay.pause() : play())}>
          <Icon name={replay.playing ? 'pause' : 'play'} />
          {replay.playing ? 'Pause' : 'Play'}
        </button>
        <button class="button" onclick={step}><Icon name="step" /> Step</button>
        <select class="button" aria-label="Speed" autocomplete="off" bind:value={playback.speed}>
          {#each speeds as value (value)}
            <option {value}>{value} chunks/s</option>
          {/each}
        </select>
        <select
          class="button"
          aria-label="Chunk size"
          autocomplete="off"
          bind:value={playback.chunkSize}
        >
          {#each chunkSizes as value (value)}
            <option {value}>{value} {value === 1 ? 'character' : 'characters'}</option>
          {/each}
        </select>
        <div class="marks">
          {#each streamProps as name (name)}<Switch
              label={name}
              bind:checked={playback[name]}
            />{/each}
          <Switch label="Tint what changes" bind:checked={playback.tint} />
        </div>
      </div>
      <Timeline {replay} />
      <p>
        Script time with the DOM update, on your browser's coarse clock{dev
          ? ', in a slower development build'
          : ''}. Drag the plot to scrub; scroll on it to zoom.
        {#if playback.smooth}With smooth, text is drawn in later frames, which the plot leaves out.{/if}
      </p>
      <details>
        <summary>Svelte code for these switches</summary>
        <div>
          <pre>{source}</pre>
          <CopyButton text={source} />
        </div>
      </details>
    </section>
  {/snippet}
</Playground>

<style>
  .results {
    --gutter: clamp(1rem, 2vw, 1.5rem);
    display: grid;
    grid-template: minmax(0, 1fr) auto / repeat(2, minmax(0, 1fr));
    font-size: 0.94rem;

    & > :global(:nth-child(2)) {
      border-left: 1px solid var(--line);
    }

    @media (width < 40rem) {
      grid-template: repeat(2, minmax(0, 1fr)) auto / minmax(0, 1fr);

      & > :global(:nth-child(2)) {
        border-top: 1px solid var(--line);
        border-left: 0;
      }
    }
  }

  .append-only {
    color: var(--accent);
  }

  .markdown {
    color: var(--spark);
  }

  .equality {
    grid-column: 1 / -1;
  }

  section {
    padding: 0.65rem var(--gutter) 0.5rem;
    border-top: 1px solid var(--line);
  }

  .transport,
  .marks {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5rem;
  }

  .transport {
    margin-bottom: 0.3rem;

    @media (width < 40rem) {
      & > .button {
        flex: 40%;
      }
    }
  }

  .marks {
    gap: 0 0.9rem;

    @media (width >= 52rem) {
      margin-left: auto;
    }
  }

  .play {
    min-width: 5.5rem;
  }

  details div {
    display: flex;
    align-items: start;
    justify-content: space-between;
  }

  pre {
    font-size: 0.82rem;
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }

  summary {
    padding: 0.2rem 0;
    cursor: pointer;
  }

  p,
  summary {
    margin: 0;
    color: var(--muted);
    font-size: 0.78rem;
  }
</style>
