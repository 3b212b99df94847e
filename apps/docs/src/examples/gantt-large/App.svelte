<script lang="ts">
  import { Gantt } from '@sveltedown/widgets';

  const day = (count: number) => new Date(Date.UTC(2025, 0, 1 + count));

  const tasks = Array.from({ length: 5000 }, (_, at) => ({
    task: `Flat ${at + 1}`,
    start: day(at / 5),
    end: day(at / 5 + 30 + (at % 20)),
    group: [
      `Site ${Math.floor(at / 500) + 1}`,
      `House ${Math.floor(at / 50) + 1}`,
    ],
  }));
</script>

<Gantt title="5,000 flats" {tasks} />
