import { rehypePrettyCode } from 'rehype-pretty-code';
import rehypeRaw from 'rehype-raw';

function eachNode(node, change) {
  change(node);
  for (const child of node.children ?? []) eachNode(child, change);
}

const without = (tree, ...keys) =>
  JSON.parse(JSON.stringify(tree, (key, value) => (keys.includes(key) ? undefined : value)));

export const stripPositions = () => (tree) => eachNode(tree, (node) => delete node.position);
export const rebuild = () => (tree) => without(tree, 'position', 'data');

/** What a plugin may do to a tree that rehype-raw has made. */
export const laterPlugins = {
  'does nothing': [],
  'strips positions': [stripPositions],
  'clones the tree': [() => (tree) => structuredClone(tree), stripPositions],
  'rebuilds the tree': [rebuild],
  'parses again': [stripPositions, () => rehypeRaw()],
  'is in a preset': [{ plugins: [stripPositions, rebuild] }],
};

export const rebuildAndRestyle = () => (tree) => {
  const copy = without(tree, 'position', 'data');
  eachNode(copy, ({ properties }) => properties?.style && (properties.style += ';opacity:1'));
  return copy;
};

// On a busy machine Shiki would give up on a line, and leave it in one colour.
const noTimeLimit = { preprocess: (_, options) => void (options.tokenizeTimeLimit = 0) };
export const prettyCode = [
  rehypePrettyCode,
  { theme: { light: 'min-light', dark: 'nord' }, transformers: [noTimeLimit] },
];

export const covering = 'position:relative;top:-999px;transform:scale(99);--a:1;color:red';

export const bothOrders = (plugin) => [
  ['before', [plugin, rehypeRaw]],
  ['after', [rehypeRaw, plugin]],
];
