<script>
  import { createHighlighterCoreSync } from 'shiki/core';
  import { createJavaScriptRegexEngine } from 'shiki/engine/javascript';
  import json from 'shiki/langs/json.mjs';
  import nord from 'shiki/themes/nord.mjs';
  import { code } from '../../../src/extensions/code/index.js';
  import { controls } from '../../../src/extensions/controls/index.js';
  import { math } from '../../../src/extensions/math/index.js';
  import { rawHtml } from '../../../src/extensions/raw-html/index.js';
  import { mermaid } from '../../../src/extensions/mermaid/index.js';
  import { AppendOnly, stickToBottom, TextStream } from '../../../src/index.js';

  let { initial } = $props();

  // svelte-ignore state_referenced_locally
  let settings = $state.raw(initial);
  let answer = $state();
  const { content, streaming, preload, dir, follow, diagram, buttons, lively } = $derived(settings);
  const more = $derived(buttons ? [controls(buttons), math(), rawHtml()] : []);

  const engine = createJavaScriptRegexEngine();
  // svelte-ignore state_referenced_locally
  const highlighter = preload
    ? createHighlighterCoreSync({ engine, langs: [json], themes: [nord] })
    : undefined;

  export const set = (changes) => (settings = { ...settings, ...changes });
  export const ask = (url) => (answer = new TextStream(fetch(url)));
</script>

<svelte:body {@attach follow === 'page' ? stickToBottom : undefined} />

<main class:scrolls={follow === 'box'} {@attach follow === 'box' ? stickToBottom : undefined}>
  <div class="sveltedown">
    <AppendOnly
      content={answer?.text ?? content}
      streaming={answer?.streaming ?? streaming}
      extensions={[code({ highlighter }), mermaid(diagram), ...more]}
      caret={lively}
      fade={lively}
      {dir}
    />
  </div>
</main>

<style>
  .scrolls {
    height: 300px;
    overflow: auto;
  }
</style>
