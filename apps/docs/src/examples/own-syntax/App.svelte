<script lang="ts">
  import { Markdown } from 'sveltedown';
  import { smallPrint } from './small-print.js';

  const content = 'Two for the price of one.\n%% While stocks last.';
</script>

<Markdown {content} extensions={[smallPrint]} />
