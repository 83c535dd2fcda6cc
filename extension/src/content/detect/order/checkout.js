// Recognises a checkout and reads its total.
/* global wording, ADDRESS_WORDS, plainText, firstShown, shownLines, addressText, routeText */
/* global ORDER_FIELDS, hasOrderFields, hasPaymentFields, longForms, hasPayButton, asksForPayment, onwardButton */
/* global isOtherRoute, isDonation, asksForAmount, linksToCheckout */
/* global orderInAddress, printedItems, chosenPayment */
/* global platformsAt, checkoutPlatforms, platformValue, shownSums, printedTotal, currencyClues, checkoutSellers */
/* exported readCheckout, isNamedCheckout, isMereCart */

const QUANTITY_FIELDS = 'input:is([name*="qty" i], [name*="quantity" i])';

function isNamedCheckout() {
  const title = new RegExp(`^(?:${wording("checkoutTitle").source})(?: ?[-–|:·].*)?$`);
  return (
    ADDRESS_WORDS.checkout.test(routeText()) ||
    /(?:^|\.)checkout\./.test(location.hostname) ||
    [document.title, firstShown("h1")?.textContent].some((text) => title.test(plainText(text)))
  );
}

/** Whether the page is only a cart. A cart's button may say "Pay", but only opens the checkout. */
function isMereCart() {
  return (ADDRESS_WORDS.cart.test(addressText()) || firstShown(QUANTITY_FIELDS) !== undefined) && !hasOrderFields();
}

/**
 * Whether the page's form is a checkout's, whatever its address and its words.
 * @param {ReturnType<typeof printedTotal>} total
 * @param {Way} way
 */
function hasCheckoutForm(total, way) {
  const sum = total?.isAside ? undefined : total;
  if (hasPaymentFields()) return Boolean(sum ?? (way.followsShop && !isOtherRoute() && firstShown(ORDER_FIELDS)));
  // A form for an address or a message may stand beside a cart with its total.
  if (!sum || isOtherRoute() || linksToCheckout()) return false;
  const holdsOrder = (/** @type {Element} */ form) =>
    form.contains(sum.element) || form.querySelector('[type="radio"]');
  return hasOrderFields() || longForms().some(holdsOrder);
}

/**
 * Read the page as a checkout, or return null if it is none.
 * A page that is only named like a checkout is not `isCertain`. Its form may be in a frame that we cannot read, so it
 * counts towards an order that follows, but it gets no card.
 * @param {{isShop: boolean, isEditorial: boolean, way: Way}} page
 * @returns {Observation | null}
 */
function readCheckout({ isShop, isEditorial, way }) {
  const platforms = platformsAt("confirmation").some((platform) => platform.addressSuffices) ? [] : checkoutPlatforms();
  // "Checkout" is also a git command and a topic of many articles, so the page has to show more.
  if (isEditorial && !platforms.length) return null;
  const address = addressText();
  const { cart, done, confirm, archive } = ADDRESS_WORDS;
  const isNamed = isNamedCheckout();
  const [hasFields, canPay] = [hasOrderFields(), hasPayButton()];
  if (orderInAddress() && !(platforms.length || hasFields || canPay)) return null;
  // A last look at the order has no fields: only the way to it, or the user's press, tells it from a cart.
  const mayBeReview =
    Boolean(
      (way.press && (isShop || way.followsShop || isNamed)) ||
      (confirm.test(address) && (isNamed || way.followsCheckout)),
    ) &&
    ![cart, archive].some((words) => words.test(address)) &&
    (isNamed || !(isOtherRoute() || linksToCheckout())) &&
    !firstShown(QUANTITY_FIELDS);
  const mayBeForm = hasFields || ((isShop || way.followsShop) && longForms().length > 0);
  if (!(platforms.length || isNamed || mayBeForm || canPay || mayBeReview)) return null;
  if (!platforms.length && (isDonation() || (!isShop && !way.followsShop && asksForAmount()))) return null;

  const sums = shownSums();
  const printed = printedTotal(sums);
  const total = platformValue(platforms[0]?.total, /\d/) ?? printed?.text;
  const isBefore = isNamed && ![cart, done, confirm, archive].some((words) => words.test(address));
  const isCertain = Boolean(
    platforms.length > 0 ||
    (isNamed && (canPay || asksForPayment())) ||
    (isBefore && (total || firstShown(ORDER_FIELDS))) ||
    (total && canPay && (isShop || way.followsShop || hasFields || firstShown(ORDER_FIELDS))) ||
    (((mayBeReview && printed?.isAside === false) || hasCheckoutForm(printed, way)) && onwardButton()),
  );
  if (!isCertain && !isBefore) return null;
  const lines = shownLines();
  const clues = currencyClues(lines);
  const currency = platformValue(platforms[0]?.currency) ?? clues.currency;
  const details = { ...printedItems(sums, printed?.element), paidBy: chosenPayment(lines), ...checkoutSellers(lines) };
  return { stage: "checkout", isCertain, total, ...clues, currency, ...details };
}
