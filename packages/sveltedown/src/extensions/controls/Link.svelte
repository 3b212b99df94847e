<script lang="ts">
  import { getAllContexts } from 'svelte';
  import type { ConfiguredProps } from '../../extension/index.js';
  import type { RendererArg } from '../../index.js';
  import { confirmLeaving } from './confirm.js';
  import { withTarget } from './link-target.js';
  import type { LinkOptions } from './options.js';

  let { arg, options }: ConfiguredProps<LinkOptions, RendererArg<'a'>> = $props();

  const context = getAllContexts();
</script>

<a
  {...withTarget(arg.props, options.linkTarget)}
  {@attach options.confirmLinks && confirmLeaving(options, context)}
>
  {@render arg.children()}
</a>
