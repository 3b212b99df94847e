import { hydrate } from 'svelte';
import { math } from 'sveltedown/math/lazy';
import { toHtml } from '../../../src/core.js';
import App from './App.svelte';

const target = document.body;
const served = [...target.querySelectorAll('*')];
const props = JSON.parse(new URLSearchParams(location.search).get('props'));

Object.assign(window, {
  app: hydrate(App, { target, props, recover: false }),
  toHtml: (content) => toHtml(content, { extensions: [math()] }),
  keptServed: () => served.every((element) => element.isConnected),
});
