<script lang="ts">
  import { Gantt, type GanttTask } from '@sveltedown/widgets';

  let lastQuarter = $state(3);

  const tasks: GanttTask[] = $derived([
    {
      task: 'Research',
      start: 'Jan 2025',
      end: 'Mar 2025',
      group: ['App', 'Design'],
    },
    {
      task: 'Mock-ups',
      start: 'Mar 2025',
      end: 'Apr 2025',
      group: ['App', 'Design'],
    },
    {
      task: 'Build',
      start: 'Q2 2025',
      end: `Q${lastQuarter} 2025`,
      group: 'App',
    },
    { task: 'Launch', start: '2026-01-15', after: ['Build'] },
  ]);
</script>

<label>
  Build until quarter {lastQuarter}
  <input type="range" min="2" max="4" bind:value={lastQuarter} />
</label>

<Gantt title="Roadmap" {tasks} />
