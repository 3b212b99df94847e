<script lang="ts">
  import type { ConfiguredProps } from '../../extension/index.js';
  import type { RendererArg } from '../../index.js';
  import { confirmLeaving } from './confirm.js';
  import type { LinkOptions } from './options.js';

  let { arg, options }: ConfiguredProps<LinkOptions, RendererArg<'a'>> = $props();
</script>

<a {...arg.props} {@attach confirmLeaving(options)}>{@render arg.children()}</a>
