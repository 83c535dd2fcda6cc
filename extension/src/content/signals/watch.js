// Reduces a shop page to the numbers from which the service judges it.
/* global ADDRESS_WORDS, IdleReader, addressText, readPrices, readTies */
/* exported listsAnOrder, readSignals, signalReader */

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

/** Measure the page so roughly that a slider or a clock, which change it all the time, do not change the result. */
function markupSize() {
  const elements = document.body.getElementsByTagName("*").length;
  return [Math.round(Math.log(elements + 1) * 30), document.links.length, document.scripts.length];
}

/**
 * Make a reader that reports the page's numbers whenever they have changed.
 * @param {(page: {key: number, signals: Record<string, number>}) => unknown} report
 */
function signalReader(report) {
  let reported = "";
  return new IdleReader(() => {
    if (listsAnOrder()) return;
    const page = { key: pageKey(), signals: readSignals() };
    if (JSON.stringify(page) !== reported) report(page);
    reported = JSON.stringify(page);
  }, markupSize);
}
