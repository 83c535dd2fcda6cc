// Whether she is about to pay, and how much.
/* global wording, ADDRESS_WORDS, plainText, isShown, firstShown, shownLines, addressText */
/* global platformsAt, platformValue, printedTotal, pageCurrency, checkoutSellers */
/* exported readCheckout, asksForPayment */

const CARD_FIELDS = `input[autocomplete*="cc-number"], input[name*="cardnumber" i], input[name*="card_number" i],
  iframe[name^="__privateStripeFrame"][title*="input" i], iframe[name^="card-fields"], iframe[name^="braintree-hosted"]`;
const ORDER_FIELDS = `input[autocomplete*="postal-code"], input[autocomplete*="address-line"],
  input[autocomplete*="street-address"], input[name*="billing" i], input[name*="shipping" i], input[name*="payment" i],
  input[name*="postcode" i], input[name*="zip" i], input[name*="street" i]`;

function hasPayButton() {
  return [...document.querySelectorAll('button, input[type="submit"], [role="button"]')].some(
    (button) => wording().pay.test(plainText(button.textContent || button.getAttribute("value"))) && isShown(button),
  );
}

/** Whether the page still wants her to pay, which no confirmation does. */
function asksForPayment() {
  return hasPayButton() || firstShown(CARD_FIELDS) !== undefined;
}

/**
 * A page that is only named like a checkout is not `isCertain`. Its form may be in a frame that we cannot read, so it
 * counts towards an order that follows, but it gets no card.
 * @param {{isShop: boolean, isEditorial: boolean}} page
 * @returns {(Observation & {isCertain: boolean}) | null}
 */
function readCheckout({ isShop, isEditorial }) {
  const address = addressText();
  const platforms = platformsAt("confirmation").some((platform) => platform.addressSuffices)
    ? []
    : platformsAt("checkout");
  const isNamed =
    ADDRESS_WORDS.checkout.test(address.split("?")[0]) ||
    /(?:^|\.)checkout\./.test(location.hostname) ||
    [document.title, document.querySelector("h1")?.textContent].some((text) =>
      wording().checkoutTitle.test(plainText(text)),
    );
  if (!platforms.length) {
    // "Checkout" is also a git command and a topic of many articles, so the page has to show more.
    if (!(isNamed || isShop || document.querySelector("form, input")) || isEditorial) return null;
    if (!isNamed && !hasPayButton()) return null;
  }

  const lines = shownLines();
  const total = platformValue(platforms[0]?.total, /\d/) ?? printedTotal(lines);
  const isBefore =
    isNamed &&
    ![ADDRESS_WORDS.cart, ADDRESS_WORDS.confirmation, ADDRESS_WORDS.archive].some((words) => words.test(address));
  const isCertain = Boolean(
    platforms.length > 0 ||
    (isNamed && asksForPayment()) ||
    (isBefore && (total || firstShown(ORDER_FIELDS))) ||
    (!isNamed && total && (isShop || firstShown(`${CARD_FIELDS}, ${ORDER_FIELDS}`))),
  );
  if (!isCertain && !isBefore) return null;
  const currency = platformValue(platforms[0]?.currency) ?? pageCurrency();
  return { stage: "checkout", isCertain, total, currency, ...checkoutSellers(lines) };
}
