/** The text of a tree, with `‹1›` for a citation and `‹name:value›` for a pattern's match. */
export function spell(node) {
  const { number, value } = node.properties ?? {};
  if (node.tagName === 'citation') return `‹${number}›`;
  if (value !== undefined) return `‹${node.tagName}:${value}›`;
  return node.value?.replaceAll('\n', '') ?? node.children.map(spell).join('');
}
