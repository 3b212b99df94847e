<script lang="ts">
  import { Markdown } from 'sveltedown';
  import { patterns } from 'sveltedown/patterns';

  const people = new Map([['ada', 'Ada Lovelace']]);
  const extensions = [
    patterns({ mention: /\B@(\w+)/, mark: /\bTODO\b/ }),
  ];

  let content = $state('TODO: ask @ada and @nobody about `@media`.');
</script>

<textarea bind:value={content} aria-label="Markdown"></textarea>

<Markdown {content} {extensions}>
  {#snippet mention({ props, children })}
    {#if people.has(props.value)}
      <strong>{people.get(props.value)}</strong>
    {:else}
      {@render children()}
    {/if}
  {/snippet}
</Markdown>
