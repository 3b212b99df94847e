import { createRequire } from 'node:module';

/** Whether the app of `file` has a SvelteKit 2 from before that minor version. */
export function hasKitBefore(minor: number, file: string): boolean {
  try {
    const { version } = createRequire(file)('@sveltejs/kit/package.json') as { version: string };
    return Number(/^2\.(\d+)/.exec(version)?.[1]) < minor;
  } catch {
    // The app finds SvelteKit in a way of its own, such as an alias.
    return false;
  }
}
