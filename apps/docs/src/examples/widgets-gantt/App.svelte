<script lang="ts">
  import { gantt } from '@sveltedown/widgets';
  import { Markdown } from 'sveltedown';

  let content = $state(`~~~gantt title="Launch"
task,start,end,group,after
Research,2025-03-03,2025-03-07,Design,
Mock-ups,2025-03-10,2025-03-14,Design,Research
API,2025-03-10,2025-03-21,Build,Research
App,2025-03-17,2025-03-28,Build,Mock-ups
Release,2025-03-31,,Build,API; App
~~~`);
</script>

<textarea bind:value={content} aria-label="Markdown"></textarea>

<Markdown {content} extensions={[gantt()]} />
