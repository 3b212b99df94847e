<script lang="ts">
  import { Markdown } from 'sveltedown';
  import { shopping } from './shopping.js';

  const content =
    '```shopping title="Pancakes"\nFlour\nEggs\nMilk\n```';
</script>

<Markdown {content} extensions={[shopping({ numbered: true })]} />
