<script lang="ts">
  import { widgets } from '@sveltedown/widgets';
  import { AppendOnly } from 'sveltedown';

  const answer = `Tea overtook coffee in **April**.

~~~chart type=area y=tea,coffee title="Cups sold"
month,tea,coffee
Jan,120,310
Feb,180,290
Mar,240,300
Apr,330,280
May,390,250
Jun,370,270
~~~`;

  let length = $state(answer.length);
  const streaming = $derived(length < answer.length);

  $effect(() => {
    if (!streaming) return;
    const timer = setInterval(() => length++, 20);
    return () => clearInterval(timer);
  });
</script>

<button onclick={() => (length = 0)}>Replay</button>

<AppendOnly
  content={answer.slice(0, length)}
  {streaming}
  extensions={[widgets()]}
/>
