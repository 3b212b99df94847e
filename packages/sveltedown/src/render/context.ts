import { getContext, setContext } from 'svelte';
import type { ElementView } from './views.svelte.js';

type FailureHandler = (view: ElementView, error: unknown, retry?: () => void) => void;

const key = Symbol('sveltedown');

export const setFailureHandler = (handler: FailureHandler) => setContext(key, handler);
export const getFailureHandler = () => getContext<FailureHandler>(key);
