import { tsPlugin } from '@sveltejs/acorn-typescript';
import { Parser, tokTypes, type AnyNode, type Expression, type Pattern, type Program } from 'acorn';
import { wordsOf } from './piece.js';

const options = { ecmaVersion: 'latest', sourceType: 'module', preserveParens: true } as const;

/** A script may export a snippet, which it does not declare. */
const lenient = (Base: typeof Parser) =>
  class extends Base {
    checkLocalExport() {}
  };

// Each is made once: a new class for every script would undo the engine's optimizing of acorn.
const javascriptParser = Parser.extend(lenient);
let typescriptParser: typeof Parser | undefined;
const parserFor = (typescript: boolean) =>
  typescript ? (typescriptParser ??= Parser.extend(tsPlugin(), lenient)) : javascriptParser;

// The TypeScript plugin cannot work without locations.
const optionsFor = (typescript: boolean) => ({ ...options, locations: typescript });

/** Reads the one expression between the brace at `start` and its partner. */
export function readExpression(text: string, start: number, typescript: boolean) {
  const rest = text.slice(start + 1);
  try {
    const node = parserFor(typescript).parseExpressionAt(rest, 0, optionsFor(typescript));
    const tail = /^(?:\s|\/\*[^]*?\*\/|\/\/.*\n)*?\}/.exec(rest.slice(node.end));
    return tail ? { node, end: start + 1 + node.end + tail[0].length } : undefined;
  } catch {
    return undefined;
  }
}

/** The offset after the brace that ends the code from `from` on, whatever that code means. */
export function findClosingBrace(text: string, from: number): number | undefined {
  let depth = 0;
  try {
    for (const { type, end } of Parser.tokenizer(text.slice(from), options)) {
      if (type === tokTypes.braceL || type === tokTypes.dollarBraceL) depth++;
      else if (type === tokTypes.braceR && depth-- === 0) return from + end;
    }
  } catch {
    // What follows is no JavaScript, so the brace is not closed.
  }
  return undefined;
}

/** Gives nothing for code with a fault, which is Svelte's to report. */
export function parseScript(code: string, typescript: boolean): Program | undefined {
  try {
    return parserFor(typescript).parse(code, optionsFor(typescript));
  } catch {
    return undefined;
  }
}

export function namesIn(pattern: Pattern | null): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'ObjectPattern':
      return pattern.properties.flatMap((item) => namesIn('value' in item ? item.value : item));
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesIn);
    case 'RestElement':
      return namesIn(pattern.argument);
    case 'AssignmentPattern':
      return namesIn(pattern.left);
    default:
      return [];
  }
}

function declaredBy(node: AnyNode | null | undefined): string[] {
  switch (node?.type) {
    case 'ImportDeclaration':
      return node.specifiers.map(({ local }) => local.name);
    case 'ExportNamedDeclaration':
      return declaredBy(node.declaration);
    case 'VariableDeclaration':
      return node.declarations.flatMap(({ id }) => namesIn(id));
    case 'LabeledStatement': {
      const assignment = node.body.type === 'ExpressionStatement' ? node.body.expression : null;
      const inner = assignment && withoutParentheses(assignment);
      return inner?.type === 'AssignmentExpression' ? namesIn(inner.left) : [];
    }
    default:
      return node && 'id' in node && node.id ? namesIn(node.id) : [];
  }
}

/** The names at a script's top level. If it does not parse, any of its words may be one. */
export function declaredNames(program: Program | undefined, code: string): string[] {
  return program ? program.body.flatMap(declaredBy) : wordsOf(code);
}

export function withoutParentheses(node: Expression): Expression {
  return node.type === 'ParenthesizedExpression' ? withoutParentheses(node.expression) : node;
}

/** The names that an expression takes from outside itself, and the types of its nodes. */
export function inspect(expression: Expression) {
  const used = new Set<string>();
  const bound: string[] = [];
  const types = new Set<string>();

  function visit(node: AnyNode): void {
    types.add(node.type);
    if (node.type === 'Identifier') used.add(node.name);
    if (node.type === 'MetaProperty') return;
    if ('params' in node) bound.push(...node.params.flatMap(namesIn));
    if (node.type === 'VariableDeclarator') bound.push(...namesIn(node.id));

    const computed = 'computed' in node && node.computed;
    for (const [key, value] of Object.entries(node)) {
      if (key.startsWith('type') || (!computed && (key === 'key' || key === 'property'))) continue;
      for (const child of [value].flat() as (AnyNode | null)[]) if (child?.type) visit(child);
    }
  }

  visit(expression);
  return { names: [...used].filter((name) => !bound.includes(name)), types };
}
