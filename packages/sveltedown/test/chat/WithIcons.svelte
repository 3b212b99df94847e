<script>
  import { Markdown, setIcons } from '../../src/index.js';
  import Star from './Star.svelte';

  let props = $props();

  setIcons({ copy: Star });
</script>

<Markdown {...props} />
