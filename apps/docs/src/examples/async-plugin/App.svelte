<script lang="ts">
  import rehypeShiki from '@shikijs/rehype';
  import { MarkdownAsync } from 'sveltedown';

  const content = '~~~json\n{ "ready": true }\n~~~';
  const shiki = { theme: 'github-dark-default', langs: ['json'] };
</script>

<MarkdownAsync {content} rehypePlugins={[[rehypeShiki, shiki]]}>
  {#snippet pending()}<p>Loading Shiki…</p>{/snippet}
</MarkdownAsync>
