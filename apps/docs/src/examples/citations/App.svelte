<script lang="ts">
  import { Markdown } from 'sveltedown';
  import { citations } from 'sveltedown/citations';

  const sources = [
    {
      title: 'Waggle dance',
      url: 'https://en.wikipedia.org/wiki/Waggle_dance',
      excerpt:
        'The angle of the run tells the direction of the flowers.',
    },
    {
      title: 'Honey bee',
      url: 'https://en.wikipedia.org/wiki/Honey_bee',
    },
    {
      title: 'Field notes',
      excerpt: 'Hive 4 danced from nine until noon.',
    },
  ];

  let content = $state(
    'Bees dance [1][2], mostly by day [1, 3]. Ants do not [4].',
  );
</script>

<textarea bind:value={content} aria-label="Markdown"></textarea>

<Markdown {content} extensions={[citations({ sources })]} />
