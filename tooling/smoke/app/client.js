import 'katex/dist/katex.min.css';
import 'sveltedown/styles.css';
import { flushSync, hydrate } from 'svelte';
import App from './App.svelte';

window.serverElements = [
  ...document.querySelectorAll('#served :is(h1, strong, a, td, math, pre)'),
].filter(
  // A widget's source gives way to its drawing.
  (element) => !element.closest('.sveltedown-widget'),
);
hydrate(App, { target: document.querySelector('#app'), recover: false });
flushSync();

const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
worker.onmessage = ({ data }) => (window.fromWorker = data);
worker.onerror = ({ message }) => (window.fromWorker = `The worker failed: ${message}`);
