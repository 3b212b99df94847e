<script lang="ts">
  import { jsonTree, type JsonValueArg } from '@sveltedown/widgets';
  import { Markdown } from 'sveltedown';

  const content = `~~~json tree
{"order": 1042, "paid": true, "note": null,
 "items": [{"name": "Tea", "gift": false}]}
~~~`;
</script>

{#snippet boolean({ value }: JsonValueArg<boolean>)}
  {value ? '✓ yes' : '✗ no'}
{/snippet}

<Markdown
  {content}
  extensions={[jsonTree({ snippets: { boolean } })]}
/>
