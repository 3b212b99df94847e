import type { FenceArg } from '../../index.js';
import type { CodeOptions } from './options.js';

type Meta = FenceArg['meta'];

const text = (value: Meta[string] | undefined) => (typeof value === 'string' ? value : undefined);
const flag = (value: Meta[string] | undefined) => value && value !== 'false';

/** What a block's info string asks for, over the options. Also reads `js{1,3}` and `js:a.js`. */
export function readInfo(word: string, meta: Meta, options: CodeOptions) {
  const [, lang, path] = /^([^:{]*)(?::([^{]*))?/.exec(word)!;
  const start = /^\d{1,9}$/.test(text(meta.startLine) ?? '') ? Number(meta.startLine) : undefined;
  const numbered =
    flag(meta.lineNumbers ?? meta.showLineNumbers) ?? (start !== undefined || options.lineNumbers);

  return {
    lang,
    title: text(meta.title) ?? text(meta.filename) ?? path,
    wrap: Boolean(flag(meta.wrap) ?? options.wrap),
    firstNumber: numbered && !meta.noLineNumbers ? (start ?? 1) : undefined,
  };
}

/** Languages whose name is not also their files' extension. */
// prettier-ignore
const extensions = new Map(Object.entries({
  bash: 'sh', batch: 'bat', 'c#': 'cs', 'c++': 'cpp', clojure: 'clj', console: 'txt',
  csharp: 'cs', elixir: 'ex', erlang: 'erl', 'f#': 'fs', fortran: 'f90', fsharp: 'fs',
  golang: 'go', haskell: 'hs', javascript: 'js', julia: 'jl', kotlin: 'kt', latex: 'tex',
  makefile: 'mk', markdown: 'md', matlab: 'm', 'objective-c': 'm', ocaml: 'ml', perl: 'pl',
  plain: 'txt', plaintext: 'txt', powershell: 'ps1', protobuf: 'proto', python: 'py', ruby: 'rb',
  rust: 'rs', shell: 'sh', shellscript: 'sh', solidity: 'sol', terraform: 'tf', text: 'txt',
  typescript: 'ts',
}));

/** The name to download a block under: its title if that names a file, else by its language. */
export function fileName(lang: string, title = ''): string {
  // Format characters could make one extension look like another.
  const base = title.replace(/^.*[/\\]|\p{C}/gu, '').trim();
  if (/\.\w+$|^[A-Z][a-z]+file$/.test(base)) return base;
  const name = lang.toLowerCase();
  return `${base || 'code'}.${extensions.get(name) ?? (/^[a-z\d]+$/.test(name) ? name : 'txt')}`;
}
