// Marks beside search results.
//
// The search page must not learn the user's verdicts, not even which results have one. So every result gets the same
// empty, sizeless <emptor-mark>. The visible mark is drawn outside it, from its closed shadow root, and is inert: the page
// can neither hit it with elementFromPoint nor match its text with window.find.
/* global searchEngine, searchResults, element, icon, adoptStyles, closedHost */
/* exported markResults */

/**
 * @typedef {{verdict: Verdict, label: string, reason: string}} MarkAdvice
 * @typedef {SearchResult & {host: HTMLElement, pill?: HTMLElement, tip?: HTMLElement}} Mark
 */

const MARK_BATCH = 200;
const MARK_DELAY = 100;
const MARK_GAP = 8;
/** How often a result is marked again after the page has removed its mark, before we leave it alone. */
const MARK_TRIES = 20;

// Only generic font names: a page can define any other, and watch which letters are loaded. The inner containment
// keeps the pill out of the host's scrollWidth. The z-index is above an advertisement's picture, and below the search
// box that stays at the top.
const MARK_STYLES = `
  :host { all: initial !important; position: absolute !important; width: 0 !important; height: 0 !important;
    contain: layout style !important; pointer-events: none !important; z-index: 20 !important; }
  :host::before, :host::after { content: none !important; }
  .theme { display: block; width: 0; height: 0; contain: layout; font: 600 12px/18px system-ui, sans-serif; }
  .pill { position: absolute; top: 0; left: 0; display: flex; align-items: center; gap: var(--space-1);
    padding: 0 var(--space-2) 0 6px; border: 1px solid var(--tone); border-radius: 10px; white-space: nowrap;
    color: var(--tone); background: var(--tone-soft); }
  .icon { width: 13px; height: 13px; flex: none; }
  .tip { inset: auto; margin: 0; box-sizing: border-box; width: max-content; max-width: min(320px, 90vw);
    padding: var(--space-2) var(--space-3); border: 1px solid var(--border); border-radius: var(--radius-small);
    font-size: 13px; font-weight: 400; color: var(--text); background: var(--surface); box-shadow: var(--shadow); }
`;

/**
 * @param {SearchResult} result
 * @param {MarkAdvice | null} advice
 * @returns {Promise<Mark>}
 */
async function createMark(result, advice) {
  const { host, root } = closedHost("emptor-mark");
  await adoptStyles(root, MARK_STYLES);
  if (!advice || advice.verdict === "unknown") return { ...result, host };

  const { verdict, label, reason } = advice;
  const pill = element("span", { class: "pill", inert: "" }, icon(verdict), label);
  const tip = element("span", { class: "tip", inert: "", popover: "manual" }, `Emptor: ${reason}`);
  const name = `Emptor: ${label}. ${reason}`;
  root.append(element("span", { class: "theme", "data-verdict": verdict, role: "img", "aria-label": name }, pill, tip));
  return { ...result, host, pill, tip };
}

/**
 * Put the mark after the title's last word or, where that is cut off or leaves no room, in the result's top corner.
 * @param {Mark} mark
 */
function placeMark({ box, title, host, pill }) {
  if (!pill) return;
  const words = document.createRange();
  words.selectNodeContents(title);
  const line = [...words.getClientRects()].pop() ?? title.getBoundingClientRect();
  const [room, origin, size] = [box, host, pill].map((each) => each.getBoundingClientRect());
  const isRightToLeft = getComputedStyle(title).direction === "rtl";
  const after = isRightToLeft ? line.left - MARK_GAP - size.width : line.right + MARK_GAP;
  const corner = isRightToLeft ? room.left + MARK_GAP / 2 : room.right - size.width - MARK_GAP / 2;
  const isCutOff = line.top + line.height / 2 > title.getBoundingClientRect().bottom;
  const fits = !isCutOff && after >= room.left && after + size.width <= room.right;
  const [x, y] = fits ? [after, line.top + (line.height - size.height) / 2] : [corner, room.top + MARK_GAP / 2];
  pill.style.translate = `${Math.round(x - origin.left)}px ${Math.round(y - origin.top)}px`;
}

/**
 * Show a mark's reason while the pointer is on it or the keyboard is on its result.
 * @param {Mark} mark
 * @param {Event} event
 */
function showReason({ pill, tip, title }, event) {
  if (!pill || !tip?.isConnected) return;
  const { left, right, top, bottom } = pill.getBoundingClientRect();
  const isOn =
    event instanceof MouseEvent
      ? event.x >= left && event.x <= right && event.y >= top && event.y <= bottom
      : event.type === "focusin" && title.matches("a:focus-visible, a:focus-visible *, :has(:focus-visible)");
  tip.togglePopover(isOn);
  if (!isOn) return;
  tip.style.left = `${Math.max(MARK_GAP, Math.min(left, innerWidth - tip.offsetWidth - 3 * MARK_GAP))}px`;
  tip.style.top = `${bottom + MARK_GAP / 2}px`;
}

/**
 * Keep the results of this page marked, if it is a search engine's, until `signal` aborts.
 * @param {AbortSignal} signal
 * @param {(urls: string[]) => Promise<(MarkAdvice | null)[] | null>} ask Null when there are to be no marks.
 */
function markResults(signal, ask) {
  const engine = searchEngine();
  if (!engine || signal.aborted) return;
  /** @type {Map<string, MarkAdvice | null>} */
  const answers = new Map();
  /** @type {Map<Element, Mark>} By title. */
  const marks = new Map();
  /** @type {WeakMap<Element, number>} */
  const tries = new WeakMap();
  const sizes = new ResizeObserver(() => marks.forEach(placeMark));
  let refused = "";
  let isDue = false;
  let work = Promise.resolve();

  /** @param {SearchResult[]} results */
  async function fetchAdvice(results) {
    const urls = [...new Set(results.map(({ url }) => url))].filter((url) => !answers.has(url)).slice(0, MARK_BATCH);
    if (!urls.length || urls.join() === refused) return;
    const reply = await ask(urls).catch(() => null);
    if (reply) urls.forEach((url, place) => answers.set(url, reply[place] ?? null));
    else refused = urls.join();
  }

  /**
   * Drop the marks of results that have gone or lead elsewhere now, and the dead copies in a re-rendered list.
   * @param {SearchResult[]} results
   */
  function prune(results) {
    const current = new Map(results.map((result) => [result.title, result]));
    for (const [title, { box, host, url }] of marks) {
      if (current.get(title)?.url === url && host.parentNode === box && box.contains(title)) continue;
      if (!host.isConnected) tries.set(title, (tries.get(title) ?? 0) + 1);
      marks.delete(title);
      sizes.unobserve(box);
    }
    /** @type {Set<Element>} */
    const live = new Set([...marks.values()].map(({ host }) => host));
    for (const host of document.querySelectorAll("emptor-mark")) if (!live.has(host)) host.remove();
    return results;
  }

  const refresh = async () => {
    // Left over from before an update, these scripts would fight the new ones for every mark.
    if (!chrome.runtime?.id) return changes.disconnect();
    isDue = false;
    await fetchAdvice(prune(searchResults(engine)));
    const unmarked = searchResults(engine).filter(
      ({ title, url }) => answers.has(url) && !marks.has(title) && (tries.get(title) ?? 0) < MARK_TRIES,
    );
    const created = await Promise.all(unmarked.map((result) => createMark(result, answers.get(result.url) ?? null)));
    if (signal.aborted) return;
    for (const mark of created) {
      mark.box.append(mark.host);
      marks.set(mark.title, mark);
      sizes.observe(mark.box);
    }
    marks.forEach(placeMark);
  };

  const changes = new MutationObserver(() => {
    if (isDue) return;
    isDue = true;
    setTimeout(() => signal.aborted || (work = work.then(refresh)), MARK_DELAY);
  });
  changes.observe(document, { childList: true, subtree: true, attributeFilter: ["href"] });
  for (const type of ["pointermove", "focusin", "focusout", "scroll", "keydown"]) {
    const listener = (/** @type {Event} */ event) =>
      event.isTrusted && marks.forEach((mark) => showReason(mark, event));
    addEventListener(type, listener, { capture: true, passive: true, signal });
  }
  signal.addEventListener("abort", () => {
    changes.disconnect();
    sizes.disconnect();
    prune([]);
  });
  work = refresh();
}
