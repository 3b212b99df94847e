/** About the height of a chart. It is held until there is one to draw. */
export const waitingHeight = '18rem';

/** An attachment that tells an element's width, now and in the frame after each change. */
export function watchWidth(onwidth: (width: number) => void) {
  return (element: HTMLElement) => {
    const tell = () => onwidth(element.clientWidth);
    let frame = 0;
    // A drawing changes the height. Done inside the observer, that raises a loop error.
    const observer = new ResizeObserver(() => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(tell);
    });
    observer.observe(element);
    tell();
    return () => {
      observer.disconnect();
      cancelAnimationFrame(frame);
    };
  };
}
