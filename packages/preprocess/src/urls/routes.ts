import { Computed, toCode } from '../output/values.js';
import { hasKitBefore } from '../project/kit.js';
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
  readonly #from: string;
  readonly #ownParameters: string[];
  readonly statements = new Set<string>();

  constructor(from: string) {
    this.#from = from;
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
    const resolve = this.#importResolve();
    if (names.length === 0) return new Computed(`${resolve}(${id})`);
    return new Computed(`${resolve}(${id}, ${this.#importPage()}.params)`);
  }

  /** Imports SvelteKit's `resolve` under the name that the app's version has, and gives its code. */
  #importResolve(): string {
    const name = hasKitBefore(26, this.#from) ? 'resolveRoute' : 'resolve';
    this.statements.add(`import { ${name} as sveltedown_resolve } from '$app/paths'`);
    return 'sveltedown_resolve';
  }

  /** Likewise for `page`, which older versions have only as a store. */
  #importPage(): string {
    const isStore = hasKitBefore(12, this.#from);
    const from = isStore ? '$app/stores' : '$app/state';
    this.statements.add(`import { page as sveltedown_page } from '${from}'`);
    return isStore ? '$sveltedown_page' : 'sveltedown_page';
  }
}
