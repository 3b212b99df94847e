import { htmlTagNames } from 'html-tag-names';
import { htmlBlockNames } from 'micromark-util-html-tag-name';

const setOf = (names: string) => new Set(names.split(' '));

export const htmlTags = new Set(htmlTagNames);

/** The tags that start an HTML block in CommonMark. */
export const blockTags = new Set([...htmlBlockNames, 'pre']);

/** The list that Svelte uses, as we must agree on which elements get no end tag. */
export const voidTags = setOf(
  'area base br col command embed hr img input keygen link meta param source track wbr',
);

export const optionalEndTags = setOf('p li dt dd rt rp option optgroup thead tbody tfoot tr td th');

/** An HTML parser keeps no placeholder inside these. */
export const textOnlyTags = setOf('select textarea title iframe noscript noembed noframes xmp');

/** Svelte takes these only at the top level of a component. */
export const topLevelTags = setOf(
  'svelte:head svelte:options svelte:window svelte:document svelte:body',
);

export const svelteTags = new Set([
  ...topLevelTags,
  ...setOf('svelte:element svelte:component svelte:self svelte:fragment svelte:boundary'),
]);

const references: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '"': '&quot;',
  '{': '&#123;',
  '}': '&#125;',
};
const escaper = (pattern: RegExp) => (text: string) =>
  text.replace(pattern, (character) => references[character]);

export const escapeText = escaper(/[&<{}]/g);
export const escapeAttribute = escaper(/[&<"{}]/g);
/** For text that is HTML already, and so has its own character references. */
export const escapeMarkup = escaper(/[<{}]/g);
