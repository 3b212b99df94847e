<script lang="ts">
  import {
    Form,
    type FormField,
    type FormValues,
  } from '@sveltedown/widgets';

  let free = $state(['18:00', '19:30']);
  let booked = $state<FormValues>();

  const fields: FormField[] = $derived([
    {
      name: 'phone',
      type: 'tel',
      label: 'Phone',
      pattern: '[0-9+() -]+',
      required: true,
    },
    {
      name: 'guests',
      type: 'range',
      label: 'Guests',
      min: 1,
      max: 8,
      value: 2,
    },
    {
      name: 'time',
      type: 'radio',
      label: 'Time',
      options: free,
      required: true,
    },
  ]);

  async function onsubmit(values: FormValues) {
    await new Promise((resolve) => setTimeout(resolve, 1000));
    booked = values;
  }
</script>

<button onclick={() => (free = ['18:00', '19:30', '21:00'])}>
  Free another table
</button>

<Form title="Book a table" {fields} submit="Book" {onsubmit} />

{#if booked}<p><code>{JSON.stringify(booked, null, 1)}</code></p>{/if}
