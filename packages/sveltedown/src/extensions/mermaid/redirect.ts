/*
 * Mermaid 11 and 12 start a diagram in the element that they are given, but then look for it in the
 * global `document`. Their own frame, `securityLevel: 'sandbox'`, is no way out: some kinds of
 * diagram come out empty in it, and formulas are still measured in the page. So while a diagram is
 * drawn, the page hands on to the stage the calls that name it, and no others.
 */

type Method = (...args: never[]) => unknown;

/** Shadows a method on one object, and gives the function that undoes that. */
function divert<Name extends string, Target extends Record<Name, Method>>(
  from: Target,
  to: Target,
  name: Name,
  applies: (...args: Parameters<Target[Name]>) => boolean,
): () => void {
  const own = Object.getOwnPropertyDescriptor(from, name);
  const original = from[name];
  const value = (...args: Parameters<Target[Name]>) =>
    applies(...args) ? to[name](...args) : original.apply(from, args);
  Object.defineProperty(from, name, { value, configurable: true, writable: true });
  return () => void (own ? Object.defineProperty(from, name, own) : delete from[name]);
}

/** Lets Mermaid work in `inner`, a frame's document, on the diagram `id` until `draw` is done. */
export async function withRedirect<Result>(
  inner: Document,
  id: string,
  draw: () => Promise<Result>,
): Promise<Result> {
  // Some hand-drawn shapes check their parts with `instanceof`.
  const { prototype } = inner.defaultView!.SVGGraphicsElement;
  Object.setPrototypeOf(prototype, SVGGraphicsElement.prototype);

  const namesDiagram = (query: string) => String(query).includes(id);
  const isFormula = (_: InsertPosition, element: Element) => element.id === 'katex-temp';
  const undos = [
    divert(document, inner, 'getElementById', namesDiagram),
    divert(document, inner, 'querySelector', namesDiagram),
    divert(document, inner, 'querySelectorAll', namesDiagram),
    divert(document.body, inner.body, 'querySelector', namesDiagram),
    divert(document.body, inner.body, 'insertAdjacentElement', isFormula),
  ];
  try {
    return await draw();
  } finally {
    for (const undo of undos) undo();
  }
}
