import type { Processor } from 'unified';
import type { Definitions } from '../tags/definition.js';
import { addTagSyntax } from '../tags/grammar.js';
import { hideHalfClose } from '../tags/half-tags.js';
import { readHtmlTokens, type Tag } from './html-tokens.js';
import type { Settings } from './options.js';
import { Policy } from './policy.js';

/** Gives registered tags the grammar that `tags()` has, and the attributes that the policy allows. */
export function remarkCustomTags(this: Processor, settings: Settings) {
  const policy = new Policy(settings);
  function propertiesOf(typed: string) {
    const [{ token }] = readHtmlTokens({ type: 'raw', value: typed }) as Tag[];
    return policy.createElement(token.tagName, token.attrs).properties;
  }

  const definitions: Definitions = new Map();
  for (const [key, name] of policy.custom) definitions.set(key, { name, propertiesOf });
  addTagSyntax(this, definitions);
  return hideHalfClose;
}
