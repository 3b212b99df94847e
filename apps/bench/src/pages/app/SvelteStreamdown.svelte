<script lang="ts" module>
  import { Streamdown, type Extension } from 'svelte-streamdown';
  import Code from 'svelte-streamdown/code';
  import Math from 'svelte-streamdown/math';
  import type { MessageProps } from '../kit/message.svelte.ts';
  import { emoji } from './emoji.ts';
  import Think from './Think.svelte';

  const controls = { code: false, mermaid: false, table: false };
  const components = { code: Code, math: Math };
  const mdxComponents = { Think };
  const extensions = emoji.extensions as unknown as Extension[];
</script>

<script lang="ts">
  let { content }: MessageProps = $props();
</script>

<Streamdown {content} {controls} {components} {mdxComponents} {extensions}>
  {#snippet children({ token })}
    {#if token.type === 'emoji'}{token.emoji}{/if}
  {/snippet}
</Streamdown>
