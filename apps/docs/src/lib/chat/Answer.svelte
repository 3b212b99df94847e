<script lang="ts" module>
  import 'katex/dist/katex.min.css';
  import { code } from 'sveltedown/code';
  import { math } from 'sveltedown/math';
  import { tags } from 'sveltedown/tags';

  const shared = [
    tags({ think: {}, tool: { attributes: ['name'], literal: true } }),
    code(),
    math(),
  ];
</script>

<script lang="ts">
  import { AppendOnly } from 'sveltedown';
  import { citations } from 'sveltedown/citations';
  import { copyMessage } from 'sveltedown/copy';
  import { announce } from 'sveltedown/extension';
  import type { Turn } from './conversation.svelte.js';

  let { turn, newest }: { turn: Turn; newest: boolean } = $props();

  const { answer } = $derived(turn);
  const extensions = [
    ...shared,
    citations({ sources: () => turn.sources }),
  ];
  let outcome = $state<string>();

  async function copy() {
    const copied = await copyMessage(answer.text, {
      extensions,
      incomplete: answer.incomplete,
      disallowedElements: ['think', 'tool'],
    });
    outcome = copied ? 'Copied' : 'Copying is blocked';
    announce(outcome);
    setTimeout(() => (outcome = undefined), 2000);
  }
</script>

<article
  class="sveltedown"
  aria-live={newest ? 'polite' : 'off'}
  aria-atomic="true"
  aria-busy={answer.streaming}
>
  <AppendOnly
    content={answer.text}
    streaming={answer.streaming}
    incomplete={answer.incomplete}
    idPrefix="{turn.id}-"
    {extensions}
    caret
    smooth
    fade
  >
    {#snippet think({ children, node })}
      <!-- Derived, so that a chunk does not reopen what the reader closed. -->
      {const open = $derived(node.data?.open)}
      <details class="reasoning" {open}>
        <summary>{open ? 'Thinking…' : 'Reasoning'}</summary>
        {@render children()}
      </details>
    {/snippet}

    {#snippet tool({ props, children, node })}
      <figure class="tool not-sveltedown">
        <figcaption>
          {node.data?.open ? 'Calling' : 'Tool call:'}
          <b>{props.name}</b>
        </figcaption>
        <code>{@render children()}</code>
      </figure>
    {/snippet}
  </AppendOnly>
</article>

<div class="actions">
  {#if !answer.streaming}
    <button class="button" onclick={copy}>{outcome ?? 'Copy'}</button>
    {#if answer.incomplete}{answer.error?.message ?? 'Stopped'}{/if}
  {/if}
</div>
