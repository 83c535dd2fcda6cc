// Takes the user's presses on the overlay at the window, before the page can swallow them or act on them.
/* global buttonActions, firstInLine */
/* exported takeInput */

/** The longest that a browser lets pass between the end of a press and its click. */
const CLICK_FOLLOWS_MS = 500;

/**
 * The browser still moves the focus and follows links, but a button's own listener is cut off with the page's. So the
 * button is found from the press before the click: a page can have the browser make a trusted click, through a label,
 * but no trusted press.
 * @param {ShadowRoot} root
 * @param {((event: Event) => void) | null} onInput given for a warning, under which the page gets no input
 */
function takeInput(root, onInput) {
  /** @type {{control: Element | null | undefined, time: number, isRepeat?: boolean} | null} */
  let press = null;

  firstInLine.take = (event) => {
    if (!event.isTrusted || !(onInput || event.target === root.host)) return;
    onInput?.(event);
    const { type, timeStamp: time } = event;
    if (event instanceof MouseEvent && type === "pointerup" && event.button === 0) {
      press = { control: root.elementFromPoint(event.x, event.y)?.closest("button"), time };
    } else if (event instanceof KeyboardEvent) {
      if (event.key === (type === "keyup" ? " " : "Enter"))
        press = { control: root.activeElement, time, isRepeat: event.repeat };
      if (!onInput) return; // The card listens for Escape itself.
    } else if (type === "click") {
      // A screen reader's click may come without a press, and goes the usual way.
      if (!press || time - press.time > CLICK_FOLLOWS_MS) return;
      const { control, isRepeat } = press;
      press = null;
      // The first click has redrawn the card, so a double click's second one would land on another button.
      const isDoubled = isRepeat || (event instanceof MouseEvent && event.detail > 1);
      if (control && !isDoubled) buttonActions.get(control)?.();
    }
    event.stopImmediatePropagation();
  };
}
