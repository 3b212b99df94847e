import { entry, type Table } from './entry.js';

const optionExports = {
  checkOptions: entry(
    '(name, options, rules, within?) => void',
    "Throws an `options` error that names the extension and the option, if that has no rule or fails it. A `Rule` is `[test, expected]`, such as `[isString, 'a string']`. `undefined` always passes. `within` names the option that holds nested ones.",
  ),
  badOption: entry('(name, problem) => MarkdownError', 'Makes that error for a check of your own.'),
  booleanRule: entry('Rule', 'Passes `true` and `false`.'),
  labelsRule: entry('Rule', 'Passes an object of strings.'),
  themesRule: entry('Rule', 'Passes an object with `light` and `dark`.'),
  isString: entry('test', 'Passes a string.'),
  isStrings: entry('test', 'Passes an array of strings.'),
  isRecord: entry('test', 'Passes an object that is not an array.'),
  recordOf: entry('(test) => test', 'Passes an object whose values all pass `test`.'),
  withDefaults: entry(
    '(defaults, labels?) => labels',
    'Merges an app’s labels with your defaults. An empty or missing one keeps the default.',
  ),
};

const componentExports = {
  configure: entry(
    '(Component) => (options) => renderer',
    'Binds options to a component, which gets `{ arg, options }`. Equal options give the same renderer.',
  ),
  Frame: entry(
    'component',
    'A box with a header. It takes `kind` (for the class `sveltedown-{kind}`), `title`, `lang`, `colors` (`{ background, text }`), a `buttons` snippet and the attributes of a `div`. It runs left to right unless `direction="inherit"`.',
  ),
  IconButton: entry(
    'component',
    'Takes `label`, `onclick`, `pressed`, `expanded` and `idle` (disabled, but it keeps the focus). `icon` is `copy`, `check`, `cross`, `download`, `source`, `expand`, `plus`, `minus`, `fit`, or `{ path, name }` on a grid of 16 by 16, which an app can [replace](/docs/theme#icons) by its `name`. Without one, the label shows.',
  ),
  ActionButton: entry(
    'component',
    'A button with `icon` and `label` that runs `action`, or offers a list of `{ label, action }`. It then says `done`, or `failed` if the action threw or gave `false`.',
  ),
  CopyButton: entry(
    'component',
    'Copies `text`, which may be a function that gives it, or offers a list of `{ label, write }`. `labels` holds `copy`, `copied` and `copyFailed`.',
  ),
  Fullscreen: entry(
    'component',
    'A dialog over the whole screen, for use inside a `Frame`. It takes `label`, `closeLabel`, `onclose` and a `buttons` snippet.',
  ),
  announce: entry(
    '(text, source?) => void',
    'Has a screen reader say `text`, through [the shared live region](/docs/accessibility). `source` is the element that it is about, which matters inside a dialog.',
  ),
  saveFile: entry('(name, content) => void', 'Downloads a string or a `Blob`.'),
  saveUrl: entry('(name, url) => void', 'Downloads what is at a URL.'),
  loadLazilyInTheme: entry(
    'attachment',
    'For your own `<img>`: inside `.sveltedown` it loads lazily, as other images do.',
  ),
};

const syntaxExports = {
  addSyntax: entry(
    '(processor, syntax, builder?) => void',
    'Adds a micromark extension, and the mdast-util-from-markdown extension that makes nodes of its tokens.',
  ),
  codeOf: entry('(character) => number', 'A character’s micromark code.'),
  characterOf: entry(
    '(code) => string',
    'One character for a code: a space for a tab, and nothing at the end.',
  ),
  endsLine: entry('(code) => boolean', 'True for a line ending and for the end of the text.'),
  peekLine: entry(
    '(effects, (line, isComplete) => State) => State',
    'Reads the rest of the line without taking it. It is complete if a line ending follows.',
  ),
  take: entry('(effects, count, next) => State', 'Consumes `count` codes.'),
  takeLineEnding: entry('(effects, next) => State', 'Consumes a line ending, as a token.'),
  nonLazyLine: entry(
    'Construct',
    'Matches a line ending after which the enclosing quotes and list items go on.',
  ),
  restOfLine: entry(
    '(context, effects, ok) => State',
    'Starts a new block with the text that follows yours on its last line.',
  ),
  indentOf: entry('(context) => number', 'How far the block that starts here is indented.'),
  borrow: entry(
    '(context, constructs, name) => Construct?',
    'Finds one of micromark’s constructs that you have disabled, so that your replacement can call it. It gives nothing if `gfm` is off or the app disabled it too.',
  ),
  runMasked: entry(
    '(construct, context, [effects, ok, nok], mask, lookAhead?) => State',
    'Runs a construct as if each code were `mask(code)`, which changes where it stops or splits.',
  ),
  pendingUrl: entry(
    'string',
    'The address that `heal` gives a link or image to show it as pending.',
  ),
  isArriving: entry(
    '(node, streamEnd?) => boolean',
    'Whether a node may still grow. Pass it `file.data.streamEnd`.',
  ),
  textOf: entry('(node, skip?) => string', 'All the text below a hast node.'),
  contentText: entry(
    '(parent) => string',
    'What a hast root or element holds, as [`toText`](/docs/copy#plain-text) writes it.',
  ),
  texOf: entry(
    '(element) => string?',
    'A formula’s TeX between dollar signs, or nothing for another element.',
  ),
  visitElements: entry(
    '(parent, visitor) => void',
    'Calls `visitor(element, parent)` in document order. Return `false` to skip the children.',
  ),
  replaceInProse: entry(
    '(processor, (text, streamEnd?) => nodes?) => void',
    'Replaces hast texts outside code, formulas and links, after all plugins have run. Return nothing to keep one. Those texts lose their `position`.',
  ),
  isFormatting: entry(
    '(tagName) => boolean',
    'Whether an HTML parser copies this tag into later blocks while it is open, as it does `b`.',
  ),
};

// Between them, the tables have every export.
void ({ ...optionExports, ...componentExports, ...syntaxExports } satisfies Table<
  typeof import('sveltedown/extension')
>);

export { componentExports, optionExports, syntaxExports };
