<script>
  import { math } from 'sveltedown/math/lazy';
  import { AppendOnly, Markdown } from '../../../src/index.js';

  let { content, streaming, output } = $props();
  const cache = new Map();

  export const set = (changes) => ({ content = content, streaming = streaming } = changes);
</script>

<div id="whole"><Markdown {content} {cache} extensions={[math({ output })]} /></div>
<div id="growing"><AppendOnly {content} {streaming} extensions={[math({ output })]} /></div>
