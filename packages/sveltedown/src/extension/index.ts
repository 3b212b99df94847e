// `sveltedown/extension` under the export condition `svelte`.

export * from './plain.js';
export { loadLazilyInTheme } from '../render/attributes.js';
export { configure } from './configure.js';
export { default as ActionButton } from './frame/ActionButton.svelte';
export { announce } from './frame/announce.js';
export { default as CopyButton } from './frame/CopyButton.svelte';
export { default as Frame } from './frame/Frame.svelte';
export { default as Fullscreen } from './frame/Fullscreen.svelte';
export { default as IconButton } from './frame/IconButton.svelte';
export { saveFile, saveUrl } from './frame/transfer.js';
export type { ConfiguredProps } from './configure.js';
export type { Action, Choice } from './frame/actions.js';
export type { Icon } from './frame/icons.js';
