import 'katex/dist/katex.min.css';
import { hydrate } from 'svelte';
import '../../../src/styles.css';
import Chat from './Chat.svelte';

const target = document.querySelector('#app');
window.served = [...target.querySelectorAll('*')];
window.chat = hydrate(Chat, { target, props: { initial: JSON.parse(target.dataset.props) } });
