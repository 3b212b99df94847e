<script lang="ts">
  import { chart } from '@sveltedown/widgets';
  import { Markdown } from 'sveltedown';

  let content = $state(`~~~chart type=flow title="Where the money goes"
from,to,amount
Salary,Budget,$3200
Side job,Budget,$600
Budget,Rent,$1400
Budget,Food,$900
Budget,Savings,$1500
~~~`);
</script>

<textarea bind:value={content} aria-label="Markdown"></textarea>

<Markdown {content} extensions={[chart()]} />
