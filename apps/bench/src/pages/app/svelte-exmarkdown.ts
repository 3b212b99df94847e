import '../kit/clock.ts';
import { createChat } from '../kit/chat.ts';
import { messageOf } from '../kit/message.svelte.ts';
import Message from './SvelteExmarkdown.svelte';

export default createChat(messageOf(Message));
