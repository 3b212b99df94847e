<script lang="ts">
  import { dev } from '$app/env';
  import Pane from '#lib/playground/Pane.svelte';
  import Playground from '#lib/playground/Playground.svelte';
  import Equality from '#lib/playground/replay/Equality.svelte';
  import { Replay } from '#lib/playground/replay/replay.svelte.js';
  import Timeline from '#lib/playground/replay/Timeline.svelte';
  import { tintChanges } from '#lib/playground/replay/tint.js';
  import Result from '#lib/playground/Result.svelte';
  import Switch from '#lib/playground/Switch.svelte';
  import { Workbench } from '#lib/playground/workbench.svelte.js';
  import Icon from '#lib/site/Icon.svelte';
  import { appendOnlyPlayground } from '#lib/site/pages.js';
  import { onMount, untrack } from 'svelte';
  import { prefersReducedMotion } from 'svelte/motion';
  import { AppendOnly, Markdown, stickToBottom } from 'sveltedown';

  let { data } = $props();

  const bench = new Workbench(
    'A long transcript',
    untrack(() => data.loaded),
  );
  const marks = $state({ streaming: true, caret: true, fade: false, smooth: false });
  let tint = $state(false);
  let speed = $state(30);
  let chunkSize = $state(16);
  let appendOnlyResult = $state<HTMLElement>();
  let markdownResult = $state<HTMLElement>();

  let mounted = false;

  // The first text is about to play. Any later one is shown whole, to follow the editor.
  const replay = $derived.by(() => {
    const fresh = new Replay(bench.text, chunkSize);
    if (mounted) untrack(() => fresh.seek(fresh.length));
    return fresh;
  });
  const streaming = $derived(marks.streaming && !replay.finished);

  // The text that was shown when `streaming` last turned false.
  let settledText = $state<string>();
  $effect(() => {
    if (streaming) return () => queueMicrotask(() => (settledText = replay.shown.appendOnly));
  });

  $effect(() => {
    const current = replay;
    return () => current.pause();
  });

  const play = () => replay.play(() => speed);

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

<Playground page={appendOnlyPlayground} {bench} editorSize={28}>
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
        {@attach tint && tintChanges}
      >
        <AppendOnly
          content={replay.shown.appendOnly}
          {streaming}
          caret={marks.caret}
          fade={marks.fade}
          smooth={marks.smooth}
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
        {@attach tint && tintChanges}
      >
        <Markdown content={replay.shown.markdown} {...bench.options} />
      </Result>
    </Pane>
    <div class="equality">
      <Equality
        results={[appendOnlyResult, markdownResult]}
        features={bench.active}
        {streaming}
        smooth={marks.smooth}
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
        <select class="button" aria-label="Speed" bind:value={speed}>
          {#each [2, 10, 30, 100, 1000] as value (value)}
            <option {value}>{value} chunks/s</option>
          {/each}
        </select>
        <select class="button" aria-label="Chunk size" bind:value={chunkSize}>
          {#each [1, 4, 8, 16, 64, 256] as value (value)}
            <option {value}>{value} {value === 1 ? 'character' : 'characters'}</option>
          {/each}
        </select>
        <div class="marks">
          <Switch label="streaming" bind:checked={marks.streaming} />
          <Switch label="caret" bind:checked={marks.caret} />
          <Switch label="fade" bind:checked={marks.fade} />
          <Switch label="smooth" bind:checked={marks.smooth} />
          <Switch label="Tint what changes" bind:checked={tint} />
        </div>
      </div>
      <Timeline {replay} />
      <p>
        Script time with the DOM update, on your browser's coarse clock{dev
          ? ', in a slower development build'
          : ''}. Drag the plot to scrub; scroll on it to zoom.
        {#if marks.smooth}With smooth, text is drawn in later frames, which the plot leaves out.{/if}
      </p>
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

  p {
    margin: 0;
    color: var(--muted);
    font-size: 0.78rem;
  }
</style>
