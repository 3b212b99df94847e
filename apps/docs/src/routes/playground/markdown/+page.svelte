<script lang="ts">
  import { svelteSource } from '#lib/playground/features/svelte-source.js';
  import { inspectStage } from '#lib/playground/inspect.js';
  import Pane from '#lib/playground/Pane.svelte';
  import Playground from '#lib/playground/Playground.svelte';
  import Result from '#lib/playground/Result.svelte';
  import { bench } from '#lib/playground/workbench.svelte.js';
  import CopyButton from '#lib/site/CopyButton.svelte';
  import Icon from '#lib/site/Icon.svelte';
  import { markdownPlayground } from '#lib/site/pages.js';
  import Tabs from '#lib/site/Tabs.svelte';
  import { typedOut } from '#lib/site/typed-out.js';
  import { untrack } from 'svelte';
  import { AppendOnly, Markdown, stickToBottom, TextStream } from 'sveltedown';

  let { data } = $props();

  untrack(() => bench.enter('A tour', data.loaded));

  const tabs = ['Result', 'HTML', 'Text', 'mdast', 'hast', 'Svelte'] as const;
  const panel = $props.id();

  let tab = $state<(typeof tabs)[number]>('Result');
  let listing = $state('');
  let stream = $state.raw<TextStream>();

  function toggleStream() {
    const wasStreaming = stream?.streaming;
    stopStream();
    if (wasStreaming) return;
    tab = 'Result';
    // A long text goes faster, so that none takes more than a quarter of a minute.
    stream = new TextStream(typedOut(bench.text, Math.max(240, bench.text.length / 15)));
  }

  function stopStream() {
    stream?.abort();
    stream = undefined;
  }

  // Another text ends the stream of the last one.
  $effect(() => {
    void bench.text;
    return stopStream;
  });

  $effect(() => {
    if (tab === 'Result') return;
    if (tab === 'Svelte') {
      listing = svelteSource(bench.switches.active);
      return;
    }
    let latest = true;
    void inspectStage(tab, bench.text, bench.options)
      .catch((error: Error) => error.message)
      .then((text) => latest && (listing = text));
    return () => (latest = false);
  });
</script>

<Playground page={markdownPlayground} editorSize={45}>
  {#snippet action()}
    <button class="button primary" onclick={toggleStream}>
      <Icon name={stream?.streaming ? 'close' : 'play'} />
      {stream?.streaming ? 'Stop' : 'Stream'}
    </button>
  {/snippet}

  <Pane>
    {#snippet bar()}
      <Tabs {tabs} bind:selected={tab} label="Output" {panel} />
      {#if tab !== 'Result'}<CopyButton text={listing} />{/if}
    {/snippet}

    {#if tab !== 'Result'}
      <div id={panel} class="listing" role="tabpanel" aria-label={tab} tabindex="0">
        <pre class:wrap={tab === 'HTML' || tab === 'Text'}>{listing}</pre>
      </div>
    {:else}
      <Result id={panel} role="tabpanel" aria-label={tab} {@attach stream && stickToBottom}>
        {#if stream}
          <AppendOnly
            content={stream.text}
            streaming={stream.streaming}
            incomplete={stream.incomplete}
            caret
            {...bench.options}
          />
        {:else}
          <Markdown content={bench.text} {...bench.options} />
        {/if}
      </Result>
    {/if}
  </Pane>
</Playground>

<style>
  .listing {
    padding: 1.25rem var(--gutter);
    overflow: auto;
    outline-offset: -2px;
  }

  pre {
    margin: 0;
    font-size: 0.82rem;
    line-height: 1.5;
  }

  .wrap {
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }
</style>
