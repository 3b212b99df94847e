<!--
  @component
  Markdown that the reader can edit, beside its result.
-->
<script lang="ts">
  import { Markdown } from 'sveltedown';

  let { content }: { content: string } = $props();

  const id = $props.id();
</script>

<div class="try-it" data-pagefind-ignore>
  <textarea
    bind:value={content}
    aria-label="Markdown"
    rows={content.split('\n').length}
    spellcheck="false"></textarea>
  <div class="live"><div class="sveltedown"><Markdown {content} idPrefix="{id}-" /></div></div>
</div>

<style>
  .try-it {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(18rem, 100%), 1fr));
    gap: 1px;
    margin: 1.25rem 0;
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: 0.6rem;
    background: var(--line);
  }

  textarea {
    padding: 0.9rem 1.1rem;
    border: 0;
    background: var(--sheet);
    font: 0.8rem/1.65 var(--mono);
    outline-offset: -2px;
    field-sizing: content;
    resize: none;
  }

  .live {
    --sveltedown-content-visibility: visible;
    padding: 0.9rem 1.1rem;
    background: var(--paper);
    font-size: 0.95rem;

    :global(img) {
      max-height: 4rem;
    }
  }
</style>
