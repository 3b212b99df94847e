import { mount, unmount, type Component } from 'svelte';
import type { OpenMessage } from './chat.ts';

export interface MessageProps {
  content: string;
  streaming: boolean;
}

/** Shows each message of a chat with `component`, and grows it by `content += chunk`. */
export function messageOf(component: Component<MessageProps>): OpenMessage {
  return (target) => {
    const props = $state({ content: '', streaming: true });
    const instance = mount(component, { target, props });
    return {
      append: (chunk) => void (props.content += chunk),
      end: () => void (props.streaming = false),
      destroy: () => void unmount(instance),
    };
  };
}
