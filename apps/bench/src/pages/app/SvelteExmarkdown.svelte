<script lang="ts" module>
  import rehypeShikiFromHighlighter from '@shikijs/rehype/core';
  import rehypeExternalLinks from 'rehype-external-links';
  import rehypeKatex from 'rehype-katex';
  import rehypeRaw from 'rehype-raw';
  import remarkGemoji from 'remark-gemoji';
  import remarkMath from 'remark-math';
  import { createHighlighterCoreSync } from 'shiki/core';
  import { createJavaScriptRegexEngine } from 'shiki/engine/javascript';
  import Markdown, { type Plugin } from 'svelte-exmarkdown';
  import { gfmPlugin } from 'svelte-exmarkdown/gfm';
  import type { MessageProps } from '../kit/message.svelte.ts';
  import { langs, theme } from './grammars.ts';
  import Think from './Think.svelte';

  const engine = createJavaScriptRegexEngine();
  const highlighter = createHighlighterCoreSync({ engine, langs, themes: [theme] });
  // With a cache, finished code blocks are not highlighted again at each chunk.
  const highlighting = { theme: theme.name, cache: new Map() };

  const plugins: Plugin[] = [
    gfmPlugin(),
    { rehypePlugin: rehypeRaw, renderer: { think: Think } },
    { remarkPlugin: remarkMath, rehypePlugin: rehypeKatex },
    { rehypePlugin: [rehypeShikiFromHighlighter, highlighter, highlighting] },
    { remarkPlugin: remarkGemoji, rehypePlugin: [rehypeExternalLinks, { target: '_blank' }] },
  ];
</script>

<script lang="ts">
  let { content }: MessageProps = $props();
</script>

<Markdown md={content} {plugins} />
