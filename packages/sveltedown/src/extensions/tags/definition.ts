import type { Properties } from 'hast';

/** A registered tag, as the grammar needs it. */
export interface TagDefinition {
  /** The spelling that its renderer goes by. */
  name: string;
  literal?: boolean;
  startsOpen?: boolean;
  /** The attributes that it may have, of those in an open tag. */
  propertiesOf(typed: string): Properties;
}

/** By name in lower case. */
export type Definitions = Map<string, TagDefinition>;

const madeByMarkdown =
  /^(a|blockquote|br|code|del|div|em|h[1-6r]|img|input|li|[ou]l|p|pre|section|span|strong|sup|table|tbody|thead|t[dhr])$/i;

/** Such a tag cannot be registered, as its renderer would get markdown's elements too. */
export const isMadeByMarkdown = (name: string): boolean => madeByMarkdown.test(name);

/** What is wrong with a name, if anything. */
export function faultInName(name: string): string | undefined {
  if (/^[a-z][\w-]*$/i.test(name)) return undefined;
  return `"${name}" is not a tag name. A name is a letter, then letters, digits, "-" and "_".`;
}
