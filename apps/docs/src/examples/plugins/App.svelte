<script lang="ts">
  import remarkGemoji from 'remark-gemoji';
  import remarkToc from 'remark-toc';
  import { Markdown } from 'sveltedown';

  const content = `
### In this recipe
### Dough
Flour, water and salt :bread:
### Sauce
Tomatoes and nothing else :tomato:`;
</script>

<Markdown
  {content}
  remarkPlugins={[
    remarkGemoji,
    [remarkToc, { heading: 'In this recipe' }],
  ]}
  headingIds
/>
