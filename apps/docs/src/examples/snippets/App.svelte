<script lang="ts">
  import { Markdown } from 'sveltedown';

  const content =
    'Read [about plugins](/docs/plugins), ' +
    'or [the Svelte docs](https://svelte.dev/docs).';
</script>

<Markdown {content}>
  {#snippet a({ props, children })}
    {#if props.href?.startsWith('http')}
      <a {...props} target="_blank" rel="noreferrer">
        {@render children()} ↗
      </a>
    {:else}
      <a {...props}>{@render children()}</a>
    {/if}
  {/snippet}
</Markdown>
