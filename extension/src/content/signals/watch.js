// Reduces a shop page to numbers while the tab is idle, and again when more of it is drawn.
/* global ADDRESS_WORDS, addressText, readPrices, readTies */
/* exported readSignals, SignalWatcher */

/** Milliseconds from a change of the page to the next reading. Each one at the same address doubles it. */
const READING_DELAY = 400;
const MOST_READINGS = 7;
/** A page that never finishes loading is read after this long. */
const LOAD_PATIENCE = 2500;

/**
 * All that the service learns about a page. `scripts/fit_page_model.py` fits the model through this very function.
 * @returns {Record<string, number>}
 */
function readSignals(shopHost = location.hostname) {
  return { ...readPrices(), ...readTies(shopHost) };
}

/** A hash of the address, which tells the pages of a visit apart without revealing them. */
function pageKey() {
  return [...addressText()].reduce((key, letter) => (Math.imul(key, 31) + letter.charCodeAt(0)) | 0, 0);
}

/** Whether this is a cart or a checkout, whose sums and taxes must not count as price tags. */
function listsAnOrder() {
  const address = addressText();
  return ADDRESS_WORDS.cart.test(address) || ADDRESS_WORDS.checkout.test(address);
}

class SignalWatcher {
  #report;
  #changes = new MutationObserver(() => this.#later());
  #isWanted = false;
  #timer = 0;
  #last = { address: "", size: "", signals: "", readings: 0 };

  /** @param {(page: {key: number, signals: Record<string, number>}) => unknown} report called when the numbers have changed */
  constructor(report) {
    this.#report = report;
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

  #later(
    delay = READING_DELAY * 2 ** (this.#last.address === location.href ? Math.max(0, this.#last.readings - 1) : 0),
  ) {
    this.#changes.disconnect();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => requestIdleCallback(() => this.#read(), { timeout: 1000 }), delay);
  }

  #read() {
    if (!this.#isWanted || !document.body) return;
    if (this.#last.address !== location.href)
      this.#last = { address: location.href, size: "", signals: "", readings: 0 };
    const last = this.#last;
    // A slider or a clock changes the page all the time, and changes none of these.
    const elements = document.body.getElementsByTagName("*").length;
    const size = [Math.round(Math.log(elements + 1) * 30), document.links.length, document.scripts.length].join();
    if (size !== last.size && last.readings < MOST_READINGS && !listsAnOrder()) {
      const signals = readSignals();
      if (JSON.stringify(signals) !== last.signals) this.#report({ key: pageKey(), signals });
      Object.assign(last, { size, signals: JSON.stringify(signals), readings: last.readings + 1 });
    }
    if (last.readings < MOST_READINGS) this.#changes.observe(document.body, { childList: true, subtree: true });
  }
}
