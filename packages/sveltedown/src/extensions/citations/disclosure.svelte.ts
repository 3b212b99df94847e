/** A pointer that only crosses a chip opens nothing, and one has time to reach the card. */
const openDelay = 120;
const closeDelay = 200;

/** Closes the card that is open, as there is only ever one. */
let closeLast: (() => void) | undefined;

/** When a chip's card shows: under a pointer, with the keyboard's focus, and after a tap. */
export class Disclosure {
  isOpen = $state(false);
  /** The card then stays, hidden: its link may own a dialog, which would go with it. */
  wasFollowed = $state(false);
  #timer?: ReturnType<typeof setTimeout>;
  #isFirstTap = false;

  #open = () => {
    if (closeLast !== this.close) closeLast?.();
    closeLast = this.close;
    clearTimeout(this.#timer);
    this.isOpen = true;
  };

  close = () => {
    if (closeLast === this.close) closeLast = undefined;
    clearTimeout(this.#timer);
    this.isOpen = false;
  };

  #afterHover({ pointerType }: PointerEvent, change: () => void, delay: number): void {
    if (pointerType === 'touch') return;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(change, delay);
  }

  /** For the element that holds the chip and its card. */
  readonly handlers = {
    onpointerenter: (event: PointerEvent) => this.#afterHover(event, this.#open, openDelay),
    onpointerleave: (event: PointerEvent) => {
      const hasFocus = (event.currentTarget as Element).querySelector(':focus-visible');
      if (!hasFocus) this.#afterHover(event, this.close, closeDelay);
    },
    onfocusin: ({ target }: FocusEvent) => {
      if ((target as Element).matches(':focus-visible')) this.#open();
    },
    onfocusout: ({ currentTarget, relatedTarget }: FocusEvent) => {
      if (!(currentTarget as Element).contains(relatedTarget as Node | null)) this.close();
    },
    onkeydown: (event: KeyboardEvent) => {
      const isPress = event.key === 'Enter' || event.key === ' ';
      if (!isPress || !(event.target as Element).matches('[role=button]')) return;
      event.preventDefault();
      this.#open();
    },
    onpointerdown: ({ pointerType }: PointerEvent) => {
      this.#isFirstTap = pointerType !== 'mouse' && !this.isOpen;
    },
    onclickcapture: (event: MouseEvent) => {
      const target = event.target as Element;
      if (target.closest('.sveltedown-citation-card a')) this.wasFollowed = true;
      // A finger cannot hover, so its first tap shows where the link leads.
      const showsCard = this.#isFirstTap && event.detail > 0;
      this.#isFirstTap = false;
      if (showsCard) event.preventDefault();
      if (showsCard || target.closest('[role=button]')) this.#open();
    },
  };
}
