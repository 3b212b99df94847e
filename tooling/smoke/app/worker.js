import { toHtml } from 'sveltedown/core';
import { cjk } from 'sveltedown/cjk';

toHtml('&copy; &semi; &notit; &constructor; は**「a」**です', { extensions: [cjk()] }).then(
  (html) => postMessage({ html, hasDocument: 'document' in globalThis }),
);
