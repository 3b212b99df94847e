import { mount, unmount, type Component } from 'svelte';
import { once, type View } from './renderer.ts';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- what Svelte's Component asks for
type AnyProps = Record<string, any>;

/** Mounts a component whose prop `name` grows as in an app: `content += chunk` on `$state`. */
export function growing<Props extends AnyProps, Name extends keyof Props>(
  component: Component<Props>,
  target: HTMLElement,
  name: Name,
  rest: Omit<Props, Name>,
): View {
  let content = $state('');
  const props = Object.defineProperty({ ...rest }, name, { get: () => content, enumerable: true });
  const instance = mount(component, { target, props: props as Props });
  return {
    append: (chunk) => void (content += chunk),
    destroy: () => void unmount(instance),
  };
}

/** Mounts a component when its document comes. */
export function mounting<Props extends AnyProps>(
  component: Component<Props>,
  target: HTMLElement,
  propsFor: (text: string) => NoInfer<Props>,
): View {
  return once((text) => {
    const instance = mount(component, { target, props: propsFor(text) });
    return () => void unmount(instance);
  });
}
