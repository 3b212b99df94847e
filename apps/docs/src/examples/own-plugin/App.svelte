<script lang="ts">
  import { Markdown } from 'sveltedown';
  import { rehypeKeys } from './rehype-keys.js';

  const content = 'Press `Ctrl+S` to call `save()`.';
</script>

<Markdown {content} rehypePlugins={[rehypeKeys]} />
