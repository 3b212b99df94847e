import { createCssVariablesTheme } from 'shiki/core';

/** Its colours are the `--shiki-…` variables in base.css, so one theme serves light and dark. */
export const codeTheme = createCssVariablesTheme();
