// Reads how an order is paid: from the choice on a checkout, or from the line that names it in a summary.
// A wrong method would give a wrong deadline for a dispute, so a text that names two methods names none.
/* global wording, states, plainText, isShown, selectAll, markupName, askedFields, hasCardFields */
/* exported chosenPayment, statedPayment, asksForTransfer */

/** @type {[PaidBy, keyof WordTable][]} */
const PAYMENT_WORDS = [
  ["card", "paidByCard"],
  ["paypal", "paidByPaypal"],
  ["klarna", "paidByKlarna"],
  ["direct-debit", "paidByDebit"],
  ["transfer", "paidByTransfer"],
  ["other", "paidByOther"],
];
const CHOICES = 'input[type="radio"], select, [role="radio"], [role="tab"]';
const CHOSEN = ':checked, select, [aria-checked="true"], [aria-selected="true"]';
const IBAN = /\b[a-z]{2}\d\d(?: ?[a-z\d]{4})(?: ?\d{4}){2}[ \d]{2,}/;

/** @param {string} text As `plainText` gives it. */
function methodsIn(text) {
  return PAYMENT_WORDS.filter(([, kind]) => wording(kind).test(text)).map(([method]) => method);
}

/** @param {PaidBy[]} methods */
function soleMethod(methods) {
  return new Set(methods).size === 1 ? methods[0] : undefined;
}

/**
 * Return the methods that a control names by its label or, failing that, by its value.
 * @param {HTMLElement} control
 */
function methodsOfChoice(control) {
  const isInput = control instanceof HTMLInputElement;
  const labels = control instanceof HTMLSelectElement ? control.selectedOptions : isInput ? control.labels : [control];
  const label = plainText([...(labels ?? [])].map((each) => each.textContent).join(" "));
  const value = plainText(Reflect.get(control, "value")).replace(/[-_.]/g, " ");
  return [label, value].map(methodsIn).find((methods) => methods.length > 0) ?? [];
}

/**
 * Return the method that stands after a label such as "Payment method". A list of several after it is an offer.
 * @param {string[]} lines
 */
function statedPayment(lines) {
  const stated = lines.flatMap((line, place) => {
    const label = wording("paymentLabel").exec(line);
    if (!label) return [];
    const beside = methodsIn(line.slice(label[0].length).replace(/^[ :]+/, ""));
    const below = lines.slice(place + 1, place + 4).map((next) => (next.length < 60 ? methodsIn(next) : []));
    if (beside.length > 0 || /: ?\S/.test(line)) return beside;
    return below[0]?.length ? below.flat() : [];
  });
  return soleMethod(stated);
}

/**
 * Return the method that a checkout would use if it were submitted now.
 * @param {string[]} lines
 * @returns {PaidBy | "unknown" | undefined} "unknown" if the page has a choice that cannot be read
 */
function chosenPayment(lines) {
  const isAboutPayment = (/** @type {HTMLElement} */ control) =>
    (/pay/.test(markupName(control)) && !/address|country|zone|state/.test(markupName(control))) ||
    (!/ship|deliver/.test(markupName(control)) && methodsOfChoice(control).length > 0);
  const shown = askedFields(CHOICES).filter(isAboutPayment);
  // A checkout on one page folds away the steps that are done.
  const choices = shown.length > 0 ? shown : selectAll('input[type="radio"][name*="pay" i]').filter(isAboutPayment);
  if (choices.length > 0) {
    const chosen = choices.filter((control) => control.matches(CHOSEN));
    const isCardBrands = choices.every((control) => soleMethod(methodsOfChoice(control)) === "card");
    return isCardBrands ? "card" : (soleMethod(chosen.flatMap(methodsOfChoice)) ?? "unknown");
  }
  // A provider's frame may offer other methods beside the card, and we cannot see which is chosen.
  const hasOwnCardFields = hasCardFields() && !selectAll('iframe[name^="__privateStripeFrame"]').some(isShown);
  return hasOwnCardFields ? "card" : statedPayment(lines);
}

/**
 * Whether a confirmation gives the shop's bank account for a payment that is still to be made.
 * @param {string[]} lines
 */
function asksForTransfer(lines) {
  const methods = lines.flatMap(methodsIn);
  const isAwaited = methods.includes("transfer") || states(lines, "unpaid");
  return isAwaited && !methods.includes("direct-debit") && lines.some((line) => IBAN.test(line));
}
