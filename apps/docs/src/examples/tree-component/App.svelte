<script lang="ts">
  import { JsonTree } from '@sveltedown/widgets';

  const order = $state({ id: 1042, items: ['Tea'] });
</script>

<button onclick={() => order.items.push('Milk')}>Add milk</button>

<JsonTree title="Order" data={order} />
