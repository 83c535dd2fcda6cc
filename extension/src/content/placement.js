// Keeps the card from covering the page's own controls.
/* global shadowOf */
/* exported cardLift, pageModal */

const CARD_MARGIN = 16;
const CARD_STEP = 48;

/**
 * How far above the corner the card must sit, in pixels, to cover no chat button, cookie bar or pay button.
 * @param {HTMLElement} host
 */
function cardLift(host) {
  const { width, height } = host.getBoundingClientRect();
  const right = Math.min(innerWidth, document.documentElement.clientWidth) - CARD_MARGIN;
  // While the page can scroll on, the user can move whatever scrolls with it out from under the card.
  const atEnd = scrollY + innerHeight >= (document.scrollingElement?.scrollHeight ?? 0) - height;
  /** @type {Map<Element, boolean>} */
  const judged = new Map();

  /** @type {(part: Element | null) => boolean} */
  const inTheWay = (part) => {
    if (!part || part === document.body || part === document.documentElement) return false;
    if (!judged.has(part)) {
      const control = atEnd && part.matches("a[href], button, input, select, textarea, [role=button]");
      const pinned = /fixed|sticky/.test(getComputedStyle(part).position);
      // A pinned element as tall as the window is a backdrop or the page's frame: there is no getting above it.
      const bar = pinned && part.getBoundingClientRect().height < innerHeight * 0.6;
      judged.set(part, control || bar || inTheWay(part.parentElement));
    }
    return judged.get(part) ?? false;
  };

  /** @type {(x: number, y: number) => boolean} */
  const taken = (x, y) => {
    const top = document.elementsFromPoint(x, y).find((part) => part !== host) ?? null;
    return inTheWay(top?.shadowRoot?.elementFromPoint(x, y) ?? null) || inTheWay(top);
  };

  for (let lift = 0; lift + height < innerHeight * 0.7; lift += CARD_STEP) {
    const bottom = innerHeight - CARD_MARGIN - lift;
    const columns = [right - 12, right - width / 4, right - width / 2, right - width + 12];
    const rows = [bottom - 2, bottom - height / 2, bottom - height + 2];
    if (!rows.some((y) => columns.some((x) => taken(x, y)))) return lift;
  }
  return 0;
}

/**
 * The page's topmost modal dialog. Nothing outside it can be clicked while it is open.
 * @param {Document | ShadowRoot} scope
 * @returns {Element | null}
 */
function pageModal(scope = document) {
  // Its backdrop counts as the dialog.
  const hit = scope.elementFromPoint(0, 0);
  const inner = hit && hit.localName !== "emptor-card" && hit.getRootNode() === scope ? shadowOf(hit) : null;
  const modals = [...scope.querySelectorAll("dialog:modal")];
  return (inner && pageModal(inner)) ?? hit?.closest("dialog:modal") ?? modals.pop() ?? null;
}
