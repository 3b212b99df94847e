import { Computed, toCode } from '../output/values.js';
import { withSlashes } from '../project/paths.js';

const pageFile = /^.*\/src\/routes((?:\/[^/]+)*)\/\+page(?:@[^/]*)?\.\w+$/;
const parameter = /\[(\[?)(?:\.\.\.)?(\w+)(?:=\w+)?\]\]?/g;

/** The SvelteKit route of a `+page` file, such as `/blog/[slug]`, without its groups. */
function routeOf(file: string): string | undefined {
  const folders = pageFile.exec(withSlashes(file))?.[1];
  return folders === undefined ? undefined : folders.replace(/\/\([^/]+\)(?=\/|$)/g, '');
}

/** Brackets are SvelteKit's to read. */
const encodeRoute = (route: string) =>
  route.replace(/\[[^/]*?\]\]?|[^/[]+/g, (part) =>
    part.startsWith('[') ? part : encodeURI(part).replace(/[?#]/g, encodeURIComponent),
  );

/** A page's links to other routes. SvelteKit's `resolve` adds the app's base path to each. */
export class Routes {
  readonly #ownParameters: string[];
  readonly statements = new Set<string>();

  constructor(from: string) {
    this.#ownParameters = [...(routeOf(from) ?? '').matchAll(parameter)].map(([, , name]) => name);
  }

  /** The URL of a `+page` file. Each parameter keeps the value that it has on this page. */
  urlOf(file: string): Computed | undefined {
    const isShared = (name: string) => this.#ownParameters.includes(name);
    const route = routeOf(file)
      ?.replace(parameter, (all, optional, name) => (optional && !isShared(name) ? '' : all))
      .replace(/\/(?=\/|$)/g, '');
    if (route === undefined) return undefined;
    const names = [...route.matchAll(parameter)].map(([, , name]) => name);
    if (!names.every(isShared)) return undefined;

    const id = toCode(encodeRoute(route) || '/');
    this.statements.add(`import { resolve as sveltedown_resolve } from '$app/paths'`);
    if (names.length === 0) return new Computed(`sveltedown_resolve(${id})`);
    this.statements.add(`import { page as sveltedown_page } from '$app/state'`);
    return new Computed(`sveltedown_resolve(${id}, sveltedown_page.params)`);
  }
}
