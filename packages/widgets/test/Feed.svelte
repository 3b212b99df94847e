<script>
  import { Chart } from '../src/index.js';

  const rows = $state([]);
</script>

<button onclick={() => rows.push({ step: `Step ${rows.length + 1}`, ms: 5 })}>Add</button>
<Chart data={rows} title="Steps" />
