import { mount, type ComponentProps, type Snippet } from 'svelte';
import { expectTypeOf } from 'vitest';
import { AppendOnly, Markdown, type AppendOnlyProps, type RendererArg } from '../../src/index.js';

declare const anchor: Parameters<typeof AppendOnly>[0];
declare const think: Snippet<[RendererArg]>;
declare const given: AppendOnlyProps;

AppendOnly(anchor, { content: 'a', think });
AppendOnly(anchor, { ...given, caret: true });
// @ts-expect-error -- misspelt
AppendOnly(anchor, { content: 'a', straeming: true });
// @ts-expect-error -- another renderer's name
AppendOnly(anchor, { isAnimating: true, think });
// @ts-expect-error -- another renderer's name
Markdown(anchor, { md: 'a' });

mount(AppendOnly, { target: document.body, props: { content: 'a', streaming: true, think } });

export const withCustomTag: AppendOnlyProps = { content: 'a', think };
expectTypeOf<Omit<AppendOnlyProps, 'content'>['caret']>().toEqualTypeOf<boolean | undefined>();
expectTypeOf<ComponentProps<typeof AppendOnly>['caret']>().toExtend<boolean | undefined>();
