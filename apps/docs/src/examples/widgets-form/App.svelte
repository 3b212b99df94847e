<script lang="ts">
  import { form, type FormValues } from '@sveltedown/widgets';
  import { Markdown } from 'sveltedown';

  const content = `~~~form id=trip
submit: Book
steps:
  - title: Where
    fields:
      - { name: city, label: City, required: true }
      - { name: nights, type: number, label: Nights, min: 1, value: 2 }
  - title: How
    fields:
      - { name: room, type: radio, label: Room, options: [Single, Double] }
      - { name: breakfast, type: checkbox, label: With breakfast }
~~~`;

  let sent = $state<FormValues>();
  const onsubmit = (values: FormValues) => (sent = values);
</script>

<Markdown {content} extensions={[form({ onsubmit })]} />

{#if sent}<p><code>{JSON.stringify(sent, null, 1)}</code></p>{/if}
