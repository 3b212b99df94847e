<script lang="ts">
  import { Markdown } from 'sveltedown';
  import 'sveltedown/styles.css';

  const content = `A [link](/docs/theme), and \`code\`.

| Tea    | Minutes |
| ------ | ------: |
| Green  |       2 |
| Oolong |       4 |`;
</script>

<div class="sveltedown"><Markdown {content} /></div>

<style>
  div {
    --sveltedown-font: Georgia, serif;
    --sveltedown-accent: light-dark(rebeccapurple, plum);
    --sveltedown-radius: 0;
  }
</style>
