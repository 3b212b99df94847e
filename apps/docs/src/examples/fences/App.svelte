<script lang="ts">
  import { Markdown } from 'sveltedown';
  import Palette from './Palette.svelte';

  const content = `
~~~palette title="Low tide"
#12403c
#72d2c3
#ff9560
~~~

~~~js
// Other languages are left alone.
~~~`;
</script>

<Markdown {content} fences={{ palette: Palette }} />
