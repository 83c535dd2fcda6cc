// Reads the page while the tab is idle, and again when more of it is drawn.
/* exported IdleReader */

/** Milliseconds from a change of the page to the next reading. Each one at the same address doubles it. */
const READING_DELAY = 400;
const MOST_READINGS = 7;
/** A page that never finishes loading is read after this long. */
const LOAD_PATIENCE = 2500;

class IdleReader {
  #read;
  #measure;
  #changes = new MutationObserver(() => this.#later());
  #isWanted = false;
  #timer = 0;
  #last = { address: "", size: "", readings: 0 };

  /**
   * @param {() => void} read
   * @param {() => number[]} measure Returns a few cheap numbers. The page is read again only when they have changed.
   */
  constructor(read, measure) {
    this.#read = read;
    this.#measure = measure;
  }

  /**
   * Say whether the page in the tab is to be read. Until it is, nothing runs.
   * @param {boolean} isWanted
   */
  want(isWanted) {
    const isNew = isWanted && (!this.#isWanted || this.#last.address !== location.href);
    this.#isWanted = isWanted;
    if (isWanted && !isNew) return;
    this.#changes.disconnect();
    clearTimeout(this.#timer);
    if (!isWanted) return;
    // The footer and the services come last, and a page without them looks worse than it is.
    if (document.readyState === "complete") return this.#later(0);
    this.#later(LOAD_PATIENCE);
    addEventListener("load", () => this.#later(0), { once: true });
  }

  /** Read the page once more, however often it has been read, as after the user has chosen something on it. */
  readAgain() {
    this.#last.address = "";
    if (this.#isWanted) this.#later();
  }

  #later(
    delay = READING_DELAY * 2 ** (this.#last.address === location.href ? Math.max(0, this.#last.readings - 1) : 0),
  ) {
    this.#changes.disconnect();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => requestIdleCallback(() => this.#readIfChanged(), { timeout: 1000 }), delay);
  }

  #readIfChanged() {
    if (!this.#isWanted || !document.body) return;
    if (this.#last.address !== location.href) this.#last = { address: location.href, size: "", readings: 0 };
    const last = this.#last;
    const size = this.#measure().join();
    if (size !== last.size && last.readings < MOST_READINGS) {
      Object.assign(last, { size, readings: last.readings + 1 });
      this.#read();
    }
    if (last.readings < MOST_READINGS) this.#changes.observe(document.body, { childList: true, subtree: true });
  }
}
