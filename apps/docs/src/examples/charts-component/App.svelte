<script lang="ts">
  import { Chart } from '@sveltedown/widgets';

  const runs = $state([
    { run: 1, build: 42, test: 95 },
    { run: 2, build: 38, test: 110 },
    { run: 3, build: 45, test: 88 },
  ]);

  function addRun() {
    const seconds = (most: number) =>
      Math.round(most * (0.6 + Math.random() * 0.4));
    runs.push({
      run: runs.length + 1,
      build: seconds(50),
      test: seconds(120),
    });
  }
</script>

<button onclick={addRun}>Add a run</button>

<Chart
  data={runs}
  x="run"
  y={['build', 'test']}
  units={{ y: { suffix: ' s' } }}
/>
