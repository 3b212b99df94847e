<script lang="ts">
  import { progress } from '@sveltedown/widgets';
  import { Markdown } from 'sveltedown';

  let content = $state(`~~~progress style=radial thresholds=90:red
Upload: 40%
Tests: 18 passed + 3 failed / 24
Disk: 3700 MB of 4 GB
~~~`);
</script>

<textarea bind:value={content} aria-label="Markdown"></textarea>

<Markdown {content} extensions={[progress()]} />
