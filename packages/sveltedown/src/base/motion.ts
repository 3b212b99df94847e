/** False if the reader asks for less motion, and where nothing is drawn: on a server, or in jsdom. */
export function motionAllowed(): boolean {
  if (typeof matchMedia !== 'function' || !('animate' in Element.prototype)) return false;
  return !matchMedia('(prefers-reduced-motion: reduce)').matches;
}
