<script lang="ts">
  import { chart } from '@sveltedown/widgets';
  import { Markdown } from 'sveltedown';

  let content =
    $state(`~~~chart type=scatter x=price y=rating size=sold color=kind
product,kind,price,rating,sold
Kettle,Kitchen,$35,4.1,900
Blender,Kitchen,$80,4.6,350
Lamp,Office,$48,3.8,120
Chair,Office,$140,4.4,560
~~~`);
</script>

<textarea bind:value={content} aria-label="Markdown"></textarea>

<Markdown {content} extensions={[chart()]} />
