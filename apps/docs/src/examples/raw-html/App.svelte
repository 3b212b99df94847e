<script lang="ts">
  import { Markdown } from 'sveltedown';
  import { rawHtml } from 'sveltedown/raw-html';

  const extensions = [rawHtml({ tags: { think: [] } })];

  let content = $state(`<think>
They want **a shortcut**.
</think>

Press <kbd>Tab</kbd> after <postcode>.`);
</script>

<textarea bind:value={content} aria-label="Markdown"></textarea>

<Markdown {content} {extensions}>
  {#snippet think({ children })}
    <details>
      <summary>Reasoning</summary>
      {@render children()}
    </details>
  {/snippet}
</Markdown>
