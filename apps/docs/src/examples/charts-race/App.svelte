<script lang="ts">
  import { chart } from '@sveltedown/widgets';
  import { Markdown } from 'sveltedown';

  let content = $state(`~~~chart type=race time=year title="League"
year,team,points
2022,Owls,31
2022,Foxes,24
2022,Bears,12
2023,Owls,38
2023,Foxes,45
2023,Bears,33
2024,Owls,44
2024,Foxes,52
2024,Bears,61
~~~`);
</script>

<textarea bind:value={content} aria-label="Markdown"></textarea>

<Markdown {content} extensions={[chart()]} />
