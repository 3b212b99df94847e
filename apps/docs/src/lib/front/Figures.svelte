<script lang="ts">
  // `pnpm figures` writes this file from the recorded benchmark.
  import figures from './figures.json';
</script>

<section aria-label="Figures">
  <ul>
    {#each figures as { value, label } (label)}
      <li><span class="display">{value}</span> {label}</li>
    {/each}
  </ul>
  <a href="/docs/performance">How these were measured</a>
</section>

<style>
  section {
    padding: 2.75rem 0;
    border-top: 1px solid var(--line);
    font-size: 0.95rem;
  }

  ul {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(9rem, 1fr));
    gap: 1.5rem clamp(1.25rem, 4vw, 3rem);
    margin: 0 0 1.25rem;
    padding: 0;
    color: var(--muted);
    list-style: none;
  }

  span {
    display: block;
    color: var(--ink);
    font-size: clamp(2.1rem, 5vw, 3rem);
  }
</style>
