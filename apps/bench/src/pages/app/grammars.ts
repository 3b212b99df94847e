import bash from 'shiki/langs/bash.mjs';
import javascript from 'shiki/langs/javascript.mjs';
import python from 'shiki/langs/python.mjs';

export { default as theme } from 'shiki/themes/github-light.mjs';

/** The chat's languages, for the renderers that do not load grammars on demand. */
export const langs = [bash, javascript, python];
