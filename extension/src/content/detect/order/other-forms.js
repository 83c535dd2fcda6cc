// Recognises forms that ask for an address or a card as a checkout does, but buy nothing.
/* global wording, ADDRESS_WORDS, plainText, isShown, selectAll, markupName, routeText, askedFields, ORDER_FIELDS */
/* exported isOtherRoute, isDonation, asksForAmount, linksToCheckout */

/** Whether the address is that of an account, a login, a newsletter, a contact form or a search. */
function isOtherRoute() {
  const [route, { otherForm, ordering, checkout }] = [routeText(), ADDRESS_WORDS];
  return otherForm.test(route) && !ordering.test(route) && !checkout.test(route);
}

/** Whether the page as a whole is about giving. A checkout may offer a donation under a lesser heading. */
function isDonation() {
  const isGiving = (/** @type {string} */ text) =>
    /(?<![a-z])(?:donat(?:e|ions?)|fundrais\w+|give form)(?![a-z])/.test(text) || wording("donation").test(text);
  const forms = selectAll("form").filter((form) => form.querySelector(ORDER_FIELDS) && isShown(form));
  const names = [location.hostname.split(".").slice(0, -2).join(" "), routeText(), ...forms.map(markupName)];
  const headings = selectAll("h1, h2").filter(
    (heading) =>
      isShown(heading) && (heading.localName === "h1" || wording("bareThanks").test(plainText(heading.textContent))),
  );
  return [
    ...names.map((name) => name.replace(/[-_]/g, " ")),
    ...headings.map((each) => plainText(each.textContent)),
  ].some(isGiving);
}

/** Whether the user types in the sum, as for a donation or a bill. */
function asksForAmount() {
  return askedFields('input[name*="amount" i]').some(
    (field) => !/gift|tip|point|credit|voucher|coupon|qty|quantity/.test(markupName(field)),
  );
}

/**
 * Whether the page links to the checkout, as the cart in the margin of any page does and an order's summary does not.
 */
function linksToCheckout() {
  const links = /** @type {HTMLAnchorElement[]} */ (selectAll('a[href*="checkout" i]'));
  return links.some((link) => link.origin === location.origin && isShown(link));
}
