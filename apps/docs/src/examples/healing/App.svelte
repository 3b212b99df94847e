<script lang="ts">
  import { AppendOnly, Markdown } from 'sveltedown';

  const text = 'Read **the manual** at [our site](/docs/api).';
  let length = $state(14);
  const content = $derived(text.slice(0, length));
</script>

<label>
  Characters so far
  <input type="range" max={text.length} bind:value={length} />
</label>

<p><small>AppendOnly:</small></p>
<AppendOnly {content} streaming caret />

<p><small>Markdown:</small></p>
<Markdown {content} />
