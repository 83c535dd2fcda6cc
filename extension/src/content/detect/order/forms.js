// Recognises a checkout's fields and buttons by the names in their markup, which are English in nearly every shop.
/* global wording, plainText, isShown, firstShown, selectAll, markupName */
/* exported ORDER_FIELDS, BUTTONS, askedFields, hasCardFields, hasPaymentFields, hasOrderFields, longForms, hasChoices */
/* exported isBuyButton, isPayButton, hasPayButton, asksForPayment, leadsOn, onwardButton */

const CARD_FIELDS = `input:is([autocomplete*="cc-number"], [name*="cvv" i], [name*="cvc" i]),
  input[name*="card" i][name*="number" i]:not([name*="gift" i], [name*="loyal" i]), iframe[title*="card number" i],
  iframe[name^="__privateStripeFrame"][title*="input" i], iframe[name^="card-fields"], iframe[name^="braintree-hosted"]`;
const PAYMENT_CHOICES = 'input[type="radio"][name*="pay" i], select[name*="payment" i]';
const STREET_FIELDS = `input:is([autocomplete*="address-line"], [autocomplete*="street-address"], [name*="street" i],
  [name*="address1" i], [name*="address_1" i], [name*="line1" i], [name="address"], [name$="_address"]:not([name*="mail"]))`;
const POSTCODE_FIELDS = `input:is([autocomplete*="postal-code"], [name*="postcode" i], [name*="postal" i], [name*="zip" i])`;
/** Any one of these bears out a page that is named like a checkout. */
const ORDER_FIELDS = `${STREET_FIELDS}, ${POSTCODE_FIELDS}, input:is([name*="billing" i], [name*="shipping" i], [name*="payment" i])`;
const TEXT_FIELDS = 'input:is(:not([type]), [type="text"], [type="email"], [type="tel"])';
const BUTTONS = 'button, input:is([type="submit"], [type="image"], [type="button"]), [role="button"]';
const PAGE_FRAME = 'nav, header, footer:not(form *, main *), [role="search"]';

const PAY_NAME =
  /(?:place|confirm|submit|complete|finali[sz]e)-?(?:order|purchase)|(?:order|payment)-?submit|pay-?now|checkout-process/;
const SIDE_NAME =
  /search|newsletter|subscri|coupon|voucher|promo|discount|log-?(?:in|out)|sign-?(?:in|up)|currenc|lang|cookie|consent|wishlist|print|close|toggle|dropdown|(?<![a-z])(?:back|prev|edit|cancel|remove|delete|update|add)(?![a-z])|continue-?shop/;

function hasCardFields() {
  return firstShown(CARD_FIELDS) !== undefined;
}

/**
 * Return the matching fields that the user can see. A styled radio button is often hidden behind its label.
 * @param {string} selector
 * @param {ParentNode} [within] By default the whole page.
 */
function askedFields(selector, within) {
  const fields = /** @type {HTMLInputElement[]} */ (
    within ? [...within.querySelectorAll(selector)] : selectAll(selector)
  );
  return fields.filter((field) => [field, ...(field.type === "radio" ? (field.labels ?? []) : [])].some(isShown));
}

function hasPaymentFields() {
  return askedFields(`${CARD_FIELDS}, ${PAYMENT_CHOICES}`).length > 0;
}

/** Whether the page asks for an address or a way to pay. A cart that estimates shipping asks only for a postcode. */
function hasOrderFields() {
  return hasPaymentFields() || Boolean(firstShown(STREET_FIELDS) && firstShown(POSTCODE_FIELDS));
}

/** Return the forms with room for an address, whatever their fields are called. */
function longForms() {
  return selectAll("form").filter(
    (form) => form.querySelectorAll(TEXT_FIELDS).length >= 4 && askedFields(TEXT_FIELDS, form).length >= 4,
  );
}

/** @param {Element} button */
function labelOfButton(button) {
  return plainText(button.textContent?.trim() || button.getAttribute("value") || button.getAttribute("alt"));
}

/** @param {Element} button */
function isBuyButton(button) {
  return wording("buy").test(labelOfButton(button)) || /add-?(?:to-?)?(?:cart|basket|bag)\b/.test(markupName(button));
}

/** @param {Element} button */
function saysPay(button) {
  return wording("pay").test(labelOfButton(button));
}

/** @param {Element} button */
function formOf(button) {
  return "form" in button && button.form instanceof HTMLFormElement ? button.form : undefined;
}

/**
 * Return the markup names of a button, and of the form that it submits.
 * @param {Element} button
 */
function buttonNames(button) {
  const form = /^(?:submit|image)$/.test(Reflect.get(button, "type")) ? formOf(button) : undefined;
  const action = form?.getAttribute("action")?.split(/[/=]/).filter(Boolean).pop() ?? "";
  return `${markupName(button)} ${markupName(form)} ${action.replace(/_/g, "-").toLowerCase()}`;
}

/** @param {Element} button */
function isPayButton(button) {
  return saysPay(button) || (PAY_NAME.test(buttonNames(button)) && !SIDE_NAME.test(markupName(button)));
}

function hasPayButton() {
  return selectAll(BUTTONS).some((button) => isPayButton(button) && isShown(button));
}

/** Whether the page plainly still wants the user to pay. */
function asksForPayment() {
  return hasCardFields() || selectAll(BUTTONS).some((each) => saysPay(each) && isShown(each));
}

/**
 * Whether a button may take a checkout to its next step, and is no part of a menu, a search, a coupon or a login.
 * @param {Element} button
 */
function leadsOn(button) {
  const label = labelOfButton(button);
  if (!/\p{L}/u.test(label) || wording("buy").test(label) || button.hasAttribute("aria-expanded")) return false;
  if (button.closest(PAGE_FRAME)) return false;
  // Utility classes such as "print:hidden" name a style and not a purpose.
  if (SIDE_NAME.test(buttonNames(button).replace(/\S*[:[]\S*/g, ""))) return false;
  const form = formOf(button);
  if (!form || form.querySelector(`${ORDER_FIELDS}, ${CARD_FIELDS}`)) return true;
  if (longForms().includes(form)) return true;
  const isSearch =
    form.getAttribute("method")?.toLowerCase() === "get" || form.querySelector('[type="search"], [name="q"]');
  return (
    !isSearch && !form.querySelector('[type="password"], [type="email"], input[name*="email" i]:not([type="hidden"])')
  );
}

/**
 * Return the buttons that may lead to the next step. One that a page has three times or more belongs to the items of a
 * list.
 */
function onwardButtons() {
  const buttons = selectAll(BUTTONS).filter((each) => isShown(each) && leadsOn(each));
  return buttons.filter((button) => buttons.filter((each) => labelOfButton(each) === labelOfButton(button)).length < 3);
}

/** Return "form" if the page has a form to go on with, "button" if only a button that a script may act on. */
function onwardButton() {
  const buttons = onwardButtons();
  if (buttons.some(formOf)) return "form";
  return buttons.length ? "button" : undefined;
}

/** Whether an onward button comes with something to choose or enter, more than a single box for a search. */
function hasChoices() {
  const forms = onwardButtons().map(formOf);
  const beside = (/** @type {string} */ selector) =>
    askedFields(selector).filter((field) => forms.includes(formOf(field)) && !field.closest(PAGE_FRAME));
  return beside('input[type="radio"], select').length > 0 || beside(TEXT_FIELDS).length > 1;
}
