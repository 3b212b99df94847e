<script lang="ts">
  import { Markdown, type Renderers } from 'sveltedown';
  import Spoiler from './Spoiler.svelte';

  const components: Renderers = { blockquote: Spoiler, h1: 'h3' };

  const content = `# A riddle

What has keys, but opens no door?

> A **piano**.`;
</script>

<Markdown {content} {components} />
