import { render } from 'svelte/server';
import Chat from './Chat.svelte';

export const renderChat = (initial) => render(Chat, { props: { initial } }).body;
