export { default as AppendOnly } from './components/AppendOnly.svelte';
export { default as Hast } from './components/Hast.svelte';
export { default as Markdown } from './components/Markdown.svelte';
export { default as MarkdownAsync } from './components/MarkdownAsync.svelte';
export { setIcons } from './extension/frame/own-icons.js';
export { allowUrls } from './guard/allow-urls.js';
export { defaultUrlTransform } from './guard/urls.js';
export { stickToBottom } from './stream/stick-to-bottom.js';
export { TextStream } from './stream/text-stream.svelte.js';
export type {
  AppendOnlyProps,
  HastProps,
  MarkdownAsyncProps,
  MarkdownProps,
} from './components/props.js';
export type { Icons } from './extension/frame/own-icons.js';
export type { AllowUrlsOptions } from './guard/allow-urls.js';
export type { MarkdownError } from './base/errors.js';
export type { Extension, Limits, Options, UrlTransform } from './base/types.js';
export type { FenceArg, RendererArg, Renderers } from './base/renderer-types.js';
export type { TextSource } from './stream/read-text.js';
