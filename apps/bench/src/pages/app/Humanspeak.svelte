<script lang="ts" module>
  import SvelteMarkdown, { type SvelteMarkdownProps } from '@humanspeak/svelte-markdown';
  import {
    HighlightedCode,
    setCodeHighlighter,
  } from '@humanspeak/svelte-markdown/extensions/highlight';
  import { KatexRenderer, markedKatex } from '@humanspeak/svelte-markdown/extensions/katex';
  import { createShikiHighlighter } from '@humanspeak/svelte-markdown/extensions/shiki';
  import type { MessageProps } from '../kit/message.svelte.ts';
  import { emoji } from './emoji.ts';
  import ExternalLink from './ExternalLink.svelte';
  import { langs, theme } from './grammars.ts';
  import Think from './Think.svelte';

  setCodeHighlighter(createShikiHighlighter({ langs, themes: [theme] }));

  const options = { headerIds: false };
  const extensions = [markedKatex({ singleDollarInline: true }), emoji];
  const renderers = {
    code: HighlightedCode,
    inlineKatex: KatexRenderer,
    blockKatex: KatexRenderer,
    link: ExternalLink,
    html: { think: Think },
  } as SvelteMarkdownProps['renderers'];
</script>

<script lang="ts">
  let { content }: MessageProps = $props();
</script>

{#snippet shortcode(token: { emoji: string })}{token.emoji}{/snippet}

<SvelteMarkdown source={content} streaming {options} {extensions} {renderers} emoji={shortcode} />
