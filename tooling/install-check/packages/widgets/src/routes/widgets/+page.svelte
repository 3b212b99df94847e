<script lang="ts">
  import { widgets } from '@sveltedown/widgets';
  import { Markdown } from 'sveltedown';

  const fence = (info: string, body: string) => `~~~${info}\n${body}\n~~~\n`;
  const lazy = [
    fence('chart', 'town,people\nOslo,7'),
    fence('json tree', '{"a": 1}'),
    fence('gantt', 'task,start,end\nPlan,2025-03-03,2025-03-07'),
    fence('form', 'fields: [{ name: city }]'),
  ];

  let content = $state(fence('progress', 'Upload: 40%'));
</script>

<button onclick={() => (content += lazy.join(''))}>Go</button>

<Markdown {content} extensions={[widgets()]} />
