<script lang="ts">
  import { Markdown } from 'sveltedown';
  import { cjk } from 'sveltedown/cjk';

  const content = '**重要：**请先保存文件。';
</script>

<p>Without the extension:</p>
<Markdown {content} />

<p>With it:</p>
<Markdown {content} extensions={[cjk()]} />
