<script lang="ts">
  import { Progress } from '@sveltedown/widgets';

  let sent = $state(3);

  const tests = [
    { name: 'passed', value: 18 },
    { name: 'failed', value: 3 },
  ];
</script>

<label>
  Files sent
  <input type="range" max="8" bind:value={sent} />
</label>

<Progress
  title="Release"
  data={[
    { label: 'Upload', value: sent, max: 8 },
    { label: 'Tests', value: tests, max: 24 },
  ]}
  thresholds={{ 100: 'green' }}
/>
