/** An example as the manual shows it. Without the stand-in's import, a copy uses the real `fetch`. */
export function withoutMockServer(source: string): string {
  return source.replace(/^ *import \{ fetch \} from '\.\.\/mock-server\.js';\r?\n/m, '');
}
