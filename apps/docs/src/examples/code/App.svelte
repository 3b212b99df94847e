<script lang="ts">
  import { Markdown } from 'sveltedown';
  import { code } from 'sveltedown/code';

  let content = $state(`~~~ts title="add.ts" lineNumbers
function add(a: number, b: number) {
  return a + b;
}
~~~`);
</script>

<textarea bind:value={content} aria-label="Markdown"></textarea>

<Markdown {content} extensions={[code()]} />
