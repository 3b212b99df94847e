<script lang="ts">
  import { chart } from '@sveltedown/widgets';
  import { Markdown } from 'sveltedown';

  let content = $state(`~~~chart
| Quarter   | North     | South |
| --------- | --------- | ----- |
| Q1        | $1.2M     | $950K |
| Q2        | $1.45M    | TBD   |
| **Total** | $2.65M    | $950K |
~~~`);
</script>

<textarea bind:value={content} aria-label="Markdown"></textarea>

<Markdown {content} extensions={[chart()]} />
