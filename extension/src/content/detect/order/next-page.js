// Classifies a page that follows a checkout but does not plainly confirm an order: a further step, or some other page.
/* global isReadLanguage, ADDRESS_WORDS, isShown, firstShown, selectAll, addressText, routeText, offersGoods, checkoutPlatforms */
/* global pricePattern, hasOrderFields, hasChoices, hasPayButton, onwardButton, isNamedCheckout */
/* exported isFurtherStep, isElsewhere, isWithinCheckout, endsCheckout */

/** @typedef {"yes" | "maybe" | "no"} YesOrNo */

function isWithinCheckout() {
  return isNamedCheckout() && !ADDRESS_WORDS.confirm.test(addressText());
}

/**
 * Whether the address is like `/checkout/complete`, and the page cannot be the last look at the order that some shops
 * keep there, since it shows no sum.
 * @param {string[]} lines
 */
function endsCheckout(lines) {
  const showsSum = (/** @type {string} */ line) =>
    /[1-9]/.test((pricePattern().exec(line) ?? /\d+[.,]\d\d\b/.exec(line))?.[0] ?? "");
  return /(?:checkout|order).*(?<![a-z])(?:complete|finish|done)\/?$/.test(routeText()) && !lines.some(showsSum);
}

/** Whether the page has a frame with room for a payment form, which we cannot read. */
function hasLargeFrame() {
  return selectAll("iframe").some((frame) => frame.offsetHeight >= 150 && isShown(frame));
}

/** Whether the page has a link that is drawn as a button and stays in the checkout. */
function hasOnwardLink() {
  const links = selectAll('a[href]:is([class*="btn"], [class*="button" i]):not(nav *, header *)');
  return links.some((link) => ADDRESS_WORDS.checkout.test(link.getAttribute("href") ?? "") && isShown(link));
}

/**
 * @param {Way["press"]} press
 * @param {{isDone: boolean, hasNumber: boolean, hasFigure: boolean, hasTotal: boolean}} page
 * @returns {YesOrNo}
 */
function isFurtherStep(press, { isDone, hasNumber, hasFigure, hasTotal }) {
  if (checkoutPlatforms().length || hasPayButton() || hasOrderFields()) return "yes";
  const onward = onwardButton();
  const isReview = onward && hasTotal;
  // Where we know the language, a confirmation would have said so.
  if (isDone) return isReview && !press && !hasFigure && isReadLanguage() ? "yes" : "no";
  if (isReview && onward === "form" && !hasNumber) return press === "order" && hasFigure ? "maybe" : "yes";
  const isWithin = isWithinCheckout();
  if (press === "order" || hasNumber) return isReview || (isWithin && hasLargeFrame()) ? "maybe" : "no";

  const asksMore = hasChoices() || (isWithin && (onward || hasLargeFrame() || hasOnwardLink()));
  // The figure may be the user's postcode or phone number.
  if (hasFigure) return asksMore || isReview ? "maybe" : "no";
  if (!press) return onward || isWithin ? "yes" : "no";
  return asksMore || (isReview && isReadLanguage()) ? "yes" : "no";
}

/**
 * Whether the user has left the checkout for a login, a product or the shop's front, where a figure is no order number.
 * @param {Way} way
 * @param {boolean} isBare The page shows no figure either.
 * @param {Record<string, any>[]} nodes Its JSON-LD.
 * @returns {YesOrNo}
 */
function isElsewhere({ press, isLed, isInPlace }, isBare, nodes) {
  const address = addressText();
  const isLogin = firstShown('input[type="password"]') !== undefined;
  // A confirmation may offer an account, and more goods.
  if (ADDRESS_WORDS.confirm.test(address)) return isBare && isLogin && !press ? "yes" : "no";
  const isProduct = !isInPlace && ADDRESS_WORDS.product.test(address);
  const isFront = !isInPlace && /^\/(?:[a-z]{2}(?:-[a-z]{2})?\/?)?$/.test(address);
  const isBrowsing = isProduct || isFront || offersGoods(nodes);
  if (!isLed) return isBrowsing || (isBare && press !== "order") ? "yes" : "maybe";
  if (press !== "order" && (isProduct || (isBare && (isBrowsing || isLogin)))) return "yes";
  return isBrowsing ? "maybe" : "no";
}
