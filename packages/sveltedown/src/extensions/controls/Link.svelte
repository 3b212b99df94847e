<script lang="ts">
  import type { RendererArg } from '../../base/renderer-types.js';
  import type { ConfiguredProps } from '../frame/configure.js';
  import { confirmLeaving } from './confirm.js';
  import type { LinkOptions } from './options.js';

  let { arg, options }: ConfiguredProps<LinkOptions, RendererArg<'a'>> = $props();
</script>

<a {...arg.props} {@attach confirmLeaving(options)}>{@render arg.children()}</a>
