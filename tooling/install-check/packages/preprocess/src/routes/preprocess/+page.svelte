<script lang="ts">
  import Counter, { metadata } from './counter.md';
</script>

<h1>{metadata.title}</h1>
<Counter />
