<script lang="ts">
  import { Markdown } from 'sveltedown';

  let content = $state(`Type **here**, and see it _there_.

- Tables, footnotes and ~~strikethrough~~
- <b>Raw HTML</b> stays text`);
</script>

<textarea bind:value={content} aria-label="Markdown"></textarea>

<Markdown {content} />
