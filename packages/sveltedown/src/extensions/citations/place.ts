/** Pixels between the card and its chip, and between it and the edge of the screen. */
const gap = 6;
const margin = 8;

/** Puts the card under its chip, or over it where only that has room, and inside the screen. */
function place(card: HTMLElement, chip: Element): void {
  const { clientWidth } = document.documentElement;
  const anchor = chip.getBoundingClientRect();
  const below = innerHeight - anchor.bottom - gap - margin;
  const above = anchor.top - gap - margin;
  const isBelow = card.scrollHeight <= below || below >= above;
  card.style.maxHeight = `${isBelow ? below : above}px`;

  const { offsetWidth: width, offsetHeight: height } = card;
  const centred = anchor.left + (anchor.width - width) / 2;
  card.style.left = `${Math.max(margin, Math.min(centred, clientWidth - width - margin))}px`;
  card.style.top = `${isBelow ? anchor.bottom + gap : anchor.top - gap - height}px`;
}

/** An attachment that shows a card in the top layer, which nothing clips, and keeps it at its chip. */
export function floatAtParent(card: HTMLElement) {
  const chip = card.parentElement!;
  // jsdom has neither popovers nor layout.
  if (!card.showPopover) return;
  card.showPopover();

  // No event tells that arriving text has moved the chip.
  let frame: number;
  function follow() {
    place(card, chip);
    frame = requestAnimationFrame(follow);
  }
  follow();

  const observer = new IntersectionObserver((entries) => {
    card.style.visibility = entries.at(-1)!.isIntersecting ? '' : 'hidden';
  });
  observer.observe(chip);
  return () => {
    cancelAnimationFrame(frame);
    observer.disconnect();
    if (card.matches(':popover-open')) card.hidePopover();
  };
}
