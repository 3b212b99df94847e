import type { Program } from 'acorn';
import { declaredNames, parseScript } from './javascript.js';
import type { Code, Piece } from './piece.js';

/** A script or a style of the component. Several of one slot are joined. */
export interface Script extends Code {
  slot: 'instance' | 'module' | 'style';
  attributes: Map<string, string>;
  typescript: boolean;
  program?: Program;
  names: string[];
}

export function createScript(tag: string, attributes: Map<string, string>, body: Code): Script {
  if (tag === 'style') return { ...body, slot: 'style', attributes, typescript: false, names: [] };

  const isModule = attributes.has('module') || attributes.get('context') === 'module';
  const typescript = /^(ts|typescript)$/.test(attributes.get('lang') ?? '');
  const program = parseScript(body.code, typescript);
  const names = declaredNames(program, body.code);
  return {
    ...body,
    slot: isModule ? 'module' : 'instance',
    attributes,
    typescript,
    program,
    names,
  };
}

export function scriptOf({ name, attributes, body, generated }: Piece): Script {
  return createScript(name, attributes!, generated ? { code: body!.code } : body!);
}
