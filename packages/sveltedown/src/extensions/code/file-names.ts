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

/** Extensions that Shiki does not know as a language's name. */
// prettier-ignore
const languages = new Map(Object.entries({
  cc: 'cpp', cfg: 'ini', csproj: 'xml', cxx: 'cpp', env: 'dotenv', ex: 'elixir', exs: 'elixir',
  gradle: 'groovy', h: 'c', hpp: 'cpp', htm: 'html', m: 'objective-c', mk: 'make', ml: 'ocaml',
  patch: 'diff', pl: 'perl', plist: 'xml', pyi: 'py', sol: 'solidity', svg: 'xml',
}));

// Format characters could make one extension look like another.
const baseName = (path: string) => path.replace(/^.*[/\\]|\p{C}/gu, '').trim();
/** It starts with a letter, unlike the end of `Step 1.2`. */
const extensionOf = (name: string) => /\.([a-z]\w*)$/i.exec(name)?.[1].toLowerCase();
const isBuildFile = (name: string) => /^[A-Z][a-z]+file$/.test(name);

/** Whether the first word of an info string is a file's path, and no language such as `vb.net`. */
export const isPath = (word: string): boolean =>
  /[/\\]/.test(word)
    ? Boolean(extensionOf(word)) || isBuildFile(baseName(word))
    : (extensionOf(word) ?? 'net') !== 'net';

export function languageOfPath(path: string): string {
  const name = baseName(path);
  const ending = /^\.env\b/.test(name) ? 'env' : (extensionOf(name) ?? name.toLowerCase());
  return languages.get(ending) ?? ending;
}

/** The name to download a block under: its title if that names a file, else by its language. */
export function fileName(lang: string, title = ''): string {
  const base = baseName(title);
  const name = lang.toLowerCase();
  const expected = extensions.get(name) ?? (/^[a-z\d]+$/.test(name) ? name : 'txt');
  const ending = extensionOf(base);
  // A phrase can end as a file does: `Install Node.js`.
  const namesFile = ending && (!/\s/.test(base) || ending === expected || !lang);
  return namesFile || isBuildFile(base) ? base : `${base || 'code'}.${expected}`;
}
