<script lang="ts">
  import { JsonTree, Progress } from '../src/index.js';

  const jobs = $state([{ label: 'First', value: 10 }]);

  function advance() {
    jobs[0].value = 50;
    jobs.push({ label: 'Second', value: 5 });
  }
</script>

<button onclick={advance}>Advance</button>
<Progress data={jobs} />
<JsonTree data={jobs} depth={1} />
