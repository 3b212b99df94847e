<script lang="ts">
  import { AppendOnly, type Options } from 'sveltedown';

  let { options, streaming }: { options: Options; streaming: boolean } = $props();
  let content = $state('');
  let finished = $state(false);

  export function append(chunk: string): void {
    content += chunk;
  }

  export function finish(): void {
    finished = true;
  }
</script>

<AppendOnly {...options} {content} streaming={streaming && !finished} />
