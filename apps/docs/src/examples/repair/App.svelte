<script lang="ts">
  import { Markdown } from 'sveltedown';
  import { repair } from 'sveltedown/repair';

  const content = `**Before you go: **pack these.
• a torch
• a map
────────────
| Hut | Beds | Hours |
|---|---|
| Lakeside | 12 | 3 |`;

  let on = $state(true);
</script>

<label><input type="checkbox" bind:checked={on} /> Repair</label>

<Markdown {content} extensions={on ? [repair()] : []} />
