<script lang="ts">
  let { date, minutes }: { date: string; minutes: number } = $props();

  const format = new Intl.DateTimeFormat('en-GB', {
    dateStyle: 'long',
    timeZone: 'UTC',
  });
</script>

<p class="byline">
  <time datetime={date}>{format.format(new Date(date))}</time> · {minutes} min read
</p>
