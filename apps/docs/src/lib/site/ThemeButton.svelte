<script lang="ts">
  import Icon from './Icon.svelte';

  function toggle() {
    const { dataset } = document.documentElement;
    const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
    dataset.theme = (dataset.theme ?? system) === 'dark' ? 'light' : 'dark';
    try {
      // Choosing what the system shows anyway goes back to following it.
      if (dataset.theme === system) localStorage.removeItem('theme');
      else localStorage.setItem('theme', dataset.theme);
    } catch {
      // Without storage, the choice lasts until the page is left.
    }
  }
</script>

<button class="button quiet" aria-label="Switch between light and dark" onclick={toggle}>
  <Icon name="theme" />
</button>
