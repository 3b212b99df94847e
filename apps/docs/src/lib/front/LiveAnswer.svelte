<!--
  @component
  Streams a written answer through the library, above the raw text as it arrives.
-->
<script lang="ts">
  import Icon from '#lib/site/Icon.svelte';
  import { typedOut } from '#lib/site/typed-out.js';
  import { onMount } from 'svelte';
  import { prefersReducedMotion } from 'svelte/motion';
  import { AppendOnly, Markdown, TextStream } from 'sveltedown';
  import { code } from 'sveltedown/code';
  import answer from './answer.md?raw';

  const extensions = [code({ download: false })];

  let stream = $state.raw<TextStream>();
  let started = $state(false);
  const content = $derived(stream?.text ?? (started ? answer : ''));
  const streaming = $derived(stream?.streaming ?? !started);

  function play() {
    stream = new TextStream(typedOut(answer, 110));
  }

  function skip() {
    stream?.abort();
    stream = undefined;
  }

  onMount(() => {
    started = true;
    if (!prefersReducedMotion.current) play();
    return skip;
  });
</script>

<section aria-label="A streaming answer">
  <p class="question">How do I show a model's answer in Svelte?</p>

  <div class="stage">
    <!-- Holds the finished answer's room, so that the page does not move. -->
    <div class="sveltedown room"><Markdown content={answer} {extensions} /></div>
    <div class="sveltedown answer" aria-busy={streaming}>
      <AppendOnly {content} {streaming} {extensions} caret fade />
    </div>
  </div>

  <div class="wire">
    <span class="eyebrow">Raw</span>
    <code aria-hidden="true">{content.slice(-80).replace(/ +/g, ' ').replaceAll('\n', '↵')}</code>
    <button class="button quiet" onclick={streaming ? skip : play}>
      <Icon name={streaming ? 'step' : 'restart'} />
      {streaming ? 'Skip' : 'Replay'}
    </button>
  </div>
</section>

<style>
  section {
    --sveltedown-caret: 0.5em solid var(--spark);
    --sveltedown-content-visibility: visible;
    --inset: clamp(1rem, 3vw, 1.5rem);
    border: 1px solid var(--line);
    border-radius: 0.9rem;
    background: var(--sheet);
    box-shadow: var(--shadow);
    font-size: 0.95rem;
  }

  .question {
    width: fit-content;
    margin: var(--inset) var(--inset) 0 auto;
    padding: 0.45rem 0.9rem;
    border-radius: 1rem 1rem 0.25rem;
    background: var(--well);
  }

  .stage {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    padding: 1.1rem var(--inset) var(--inset);

    & > * {
      grid-area: 1 / 1;
    }
  }

  @media (scripting: enabled) {
    .room {
      visibility: hidden;
    }
  }

  @media (scripting: none) {
    .answer,
    .wire.wire {
      display: none;
    }
  }

  .wire {
    display: flex;
    align-items: center;
    gap: 0.9rem;
    padding: 0.35rem 0.6rem 0.35rem var(--inset);
    border-top: 1px solid var(--line);

    code {
      display: flex;
      flex: 1;
      justify-content: flex-end;
      overflow: hidden;
      color: var(--spark);
      font-size: 0.78rem;
      white-space: pre;
      mask-image: linear-gradient(to right, transparent, black 30%);
    }

    button {
      min-width: 5.25rem;
    }
  }
</style>
