import { LRUCache } from 'lru-cache';
import type { Options } from '../../src/index.js';
import Code from './Code.svelte';
import Link from './Link.svelte';

export const accepted: Options[] = [
  { components: { a: Link, h1: 'h2', 'tool-call': Link } },
  { fences: { js: Code, '*': Code } },
  { cache: new LRUCache<string, object>({ max: 10 }) },
];

export const refused: Options[] = [
  // @ts-expect-error: a renderer for links does not fit images
  { components: { img: Link } },
  // @ts-expect-error: nor code blocks
  { fences: { js: Link } },
  // @ts-expect-error: content is text
  { content: 1 },
];
