/** Marked fences get this language, so that other `json` fences keep their usual renderer. */
export const treeLanguage = 'json-tree';

interface Node {
  type: string;
  lang?: string | null;
  meta?: string | null;
  children?: Node[];
}

function mark(node: Node, byDefault: boolean): void {
  node.children?.forEach((child) => mark(child, byDefault));
  if (node.type !== 'code' || node.lang?.toLowerCase() !== 'json') return;
  const words = (node.meta ?? '').replace(/=(?:"[^"]*"?|'[^']*'?)/g, '=…').split(/\s+/);
  const asked = words.includes('tree') || words.includes('tree=true');
  if (asked || (byDefault && !words.includes('tree=false'))) node.lang = treeLanguage;
}

export const markTrees = () => (tree: Node) => mark(tree, false);

export const markEveryJson = () => (tree: Node) => mark(tree, true);
