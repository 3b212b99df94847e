<script lang="ts">
  import rehypeExternalLinks from 'rehype-external-links';
  import remarkGemoji from 'remark-gemoji';
  import { AppendOnly, type Options } from 'sveltedown';
  import { code } from 'sveltedown/code';
  import { math } from 'sveltedown/math';
  import { rawHtml } from 'sveltedown/raw-html';
  import type { MessageProps } from '../kit/message.svelte.ts';
  import { onerror } from '../kit/ours.ts';
  import Think from './Think.svelte';

  let { content, streaming }: MessageProps = $props();

  const options: Options = {
    extensions: [code({ copy: false, download: false }), math(), rawHtml({ tags: { think: [] } })],
    remarkPlugins: [remarkGemoji],
    rehypePlugins: [[rehypeExternalLinks, { target: '_blank' }]],
  };
  const components = { think: Think };
</script>

<AppendOnly {content} {streaming} {...options} {components} {onerror} />
