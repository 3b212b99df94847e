/** Some code, and where in the file it starts. Generated code has no place. */
export interface Code {
  code: string;
  start?: number;
}

/** The smallest unit of markup: one tag, one pair of braces, or the text between such. */
export interface Piece {
  kind:
    | 'text'
    | 'comment'
    | 'expression'
    /** `{@render}`, `{@const}` and the like. */
    | 'special'
    | 'block'
    | 'element'
    /** A component, or a `svelte:` tag. */
    | 'component'
    /** A whole `<script>` or `<style>`. */
    | 'embed'
    /** Markup that goes to Svelte unread. */
    | 'verbatim';
  role: 'open' | 'branch' | 'close' | 'whole';
  /** The tag's name, or the block's keyword. */
  name: string;
  start: number;
  end: number;
  /** What Svelte gets. */
  code: string;
  /** Set when `code` came from a plugin, and so has no place in the file. */
  generated?: boolean;
  /** Whether it is just HTML, which plugins may see as such. */
  plain?: boolean;
  /** Whether it is a tag only if it has a partner, and otherwise prose such as `<file>`. */
  needsPartner?: boolean;
  /** The other end of a pair. */
  partner?: Piece;
  /** The declared names that make it an expression. */
  reads?: string[];
  /** The names it brings into scope. */
  declares?: string[];
  /** Of a tag or an embed: the attributes, each with its value as typed. */
  attributes?: Map<string, string>;
  /** Of an embed: its content. */
  body?: Code;
  /** Why it cannot be used. Reported only if it turns out to stand outside code. */
  problem?: string;
}

/** What the readers of pieces need to know about their file. */
export interface Context {
  /** `false` for plain HTML, where braces and capitals mean nothing. */
  readonly svelte: boolean;
  readonly typescript: boolean;
  knows(name: string): boolean;
}

export function describe({ kind, role, name }: Piece): string {
  if (kind !== 'block') return role === 'close' ? `</${name}>` : `<${name}>`;
  return `{${role === 'open' ? '#' : role === 'close' ? '/' : ':'}${name}}`;
}

export function isBlank(piece: Piece): boolean {
  return piece.kind === 'text' && !/[^ \t\n]/.test(piece.code);
}

/** Whether an embed is the component's own script or style, and not one for the browser. */
export function isComponentCode({ kind, attributes }: Piece): boolean {
  return kind === 'embed' && !attributes!.has('src') && !attributes!.has('type');
}

export function wordsOf(code: string): string[] {
  return code.match(/[\p{ID_Start}$_][\p{ID_Continue}$]*/gu) ?? [];
}
