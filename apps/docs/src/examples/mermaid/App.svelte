<script lang="ts">
  import { Markdown } from 'sveltedown';
  import { mermaid } from 'sveltedown/mermaid';

  let content = $state(`~~~mermaid
flowchart LR
  Ask --> Wait --> Read
~~~`);
</script>

<textarea bind:value={content} aria-label="Markdown"></textarea>

<Markdown {content} extensions={[mermaid()]} />
