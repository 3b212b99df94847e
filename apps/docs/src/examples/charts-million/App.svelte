<script lang="ts">
  import { Chart } from '@sveltedown/widgets';

  const room = 2_000_000;
  const sample = new Float64Array(room);
  const volts = new Float32Array(room);
  let count = $state(0);

  function record(more: number) {
    const end = Math.min(room, count + more);
    for (let at = count; at < end; at++) {
      sample[at] = at;
      volts[at] =
        at === 654_321 ? 9 : Math.sin(at / 50_000) * 3 + Math.random();
    }
    count = end;
  }

  const data = $derived({
    sample: sample.subarray(0, count),
    volts: volts.subarray(0, count),
  });
</script>

<button onclick={() => record(count ? 100_000 : 1_000_000)}>
  {count ? 'Add 100,000 more' : 'Record a million points'}
</button>

<Chart {data} type="line" />
