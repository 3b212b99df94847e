<script lang="ts">
  import { chart } from '@sveltedown/widgets';
  import { Markdown } from 'sveltedown';

  let content = $state(`~~~chart type=donut title="A month"
item,cost
Rent,950 €
Food,420 €
Savings,300 €
Travel,130 €
~~~`);
</script>

<textarea bind:value={content} aria-label="Markdown"></textarea>

<Markdown {content} extensions={[chart()]} />
