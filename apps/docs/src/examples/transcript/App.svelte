<script lang="ts">
  import { LRUCache } from 'lru-cache';
  import { Markdown } from 'sveltedown';
  import { VList } from 'virtua/svelte';

  const cache = new LRUCache<string, object>({ max: 500 });

  const messages = Array.from(
    { length: 10_000 },
    (_, n) => `**Message ${n}** is \`0x${n.toString(16)}\` in _hex_.`,
  );
</script>

<VList data={messages} style="height: 20rem" tabindex={0}>
  {#snippet children(content, index)}
    <div style="display: flow-root">
      <Markdown {content} {cache} idPrefix="message-{index}-" />
    </div>
  {/snippet}
</VList>
