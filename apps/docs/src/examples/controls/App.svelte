<script>
  import { Markdown } from 'sveltedown';
  import { controls } from 'sveltedown/controls';

  const content = `| Planet | Moons |
| --- | --: |
| Earth | 1 |
| **Mars** | 2 |

This [link](https://svelte.dev) asks first.`;
</script>

<Markdown {content} extensions={[controls({ confirmLinks: true })]} />
