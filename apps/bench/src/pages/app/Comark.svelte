<script lang="ts" module>
  import { Comark } from '@comark/svelte';
  import math, { Math } from '@comark/svelte/plugins/math';
  import emoji from 'comark/plugins/emoji';
  import highlight from 'comark/plugins/highlight';
  import type { MessageProps } from '../kit/message.svelte.ts';
  import ExternalLink from './ExternalLink.svelte';
  import { langs, theme } from './grammars.ts';
  import Think from './Think.svelte';

  const plugins = [
    highlight({
      languages: langs,
      themes: { light: theme, dark: theme },
      registerDefaultLanguages: false,
      registerDefaultThemes: false,
    }),
    math(),
    emoji(),
  ];
  const components = { math: Math, think: Think, a: ExternalLink };
</script>

<script lang="ts">
  let { content, streaming }: MessageProps = $props();
</script>

<Comark markdown={content} {streaming} {plugins} {components} />
