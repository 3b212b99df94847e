import { render } from 'svelte/server';
import { code } from '../../src/extensions/code/index.js';
import { controls } from '../../src/extensions/controls/index.js';
import { math } from '../../src/extensions/math/index.js';
import { rawHtml } from '../../src/extensions/raw-html/index.js';
import { AppendOnly, Markdown } from '../../src/index.js';
import Fussy from '../fixtures/Fussy.svelte';

export default {
  async fetch(request) {
    const { content, streaming } = await request.json();
    const extensions = [code(), controls(), math(), rawHtml()];
    const props = { content, extensions, components: { a: Fussy }, onerror() {} };
    const { body } = streaming
      ? render(AppendOnly, { props: { ...props, streaming, caret: true, fade: true } })
      : render(Markdown, { props });
    return new Response(body);
  },
};
