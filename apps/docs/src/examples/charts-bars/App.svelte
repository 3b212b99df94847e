<script lang="ts">
  import { chart } from '@sveltedown/widgets';
  import { Markdown } from 'sveltedown';

  let content = $state(`~~~chart type=bar title="Sales"
quarter,North,South
Q1,$1200,$950
Q2,$1480,$1100
Q3,$1320,$1410
Q4,$1750,$1380
~~~`);
</script>

<textarea bind:value={content} aria-label="Markdown"></textarea>

<Markdown {content} extensions={[chart()]} />
