// Logging a purchase by hand.
import { translate } from "../shared/language.js";
/* global button, element */

/** @type {PaidBy[]} */
const PAYMENT_METHODS = ["card", "paypal", "direct-debit", "transfer", "klarna", "other"];

/** @param {Date} moment */
function localDay(moment) {
  return new Date(moment.getTime() - moment.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

/**
 * @param {string} label
 * @param {Record<string, string | boolean>} attributes
 * @param {string} [problem] said in place of the browser's own "match the requested format"
 */
function field(label, attributes, problem) {
  const input = element("input", { autocomplete: "off", "data-key": label, ...attributes });
  input.addEventListener("input", () =>
    input.setCustomValidity(problem && input.validity.patternMismatch ? translate(problem) : ""),
  );
  return { input, row: element("label", {}, element("span", {}, translate(label)), input) };
}

/**
 * @param {{usualCurrency: string, keepsItems: boolean}} settings
 * @param {{save: (details: Omit<NewPurchase, "url">) => unknown, cancel: () => unknown}} actions
 */
export function purchaseForm({ usualCurrency, keepsItems }, { save, cancel }) {
  // One id for the form, so that a double click logs one purchase.
  const id = crypto.randomUUID();
  const today = localDay(new Date());
  const amount = field(
    "amount",
    {
      inputmode: "decimal",
      pattern: "\\s*\\d{1,12}([.,]\\d{1,2})?\\s*",
      placeholder: translate("optional"),
      "data-key": "log",
    },
    "amountProblem",
  );
  const currency = field(
    "currency",
    { pattern: "[A-Za-z]{3}", maxlength: "3", value: usualCurrency },
    "currencyProblem",
  );
  const day = field("date", { type: "date", required: true, min: "1990-01-01", max: today, value: today });
  const item = field("item", { maxlength: "200", placeholder: translate("optional") });
  const method = element(
    "select",
    {},
    element("option", { value: "" }, "–"),
    ...PAYMENT_METHODS.map((value) => element("option", { value }, translate(`paidBy_${value.replace("-", "_")}`))),
  );
  const methodRow = element("label", {}, element("span", {}, translate("paidByLabel")), method);

  const form = element(
    "form",
    { class: "stack" },
    element("div", { class: "fields" }, amount.row, currency.row, day.row),
    element("div", { class: "fields two" }, keepsItems && item.row, methodRow),
    element(
      "div",
      { class: "actions" },
      element("button", { class: "primary", "data-key": "log" }, translate("save")),
      button({ class: "quiet", "data-key": "log" }, cancel, translate("cancel")),
    ),
  );
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const sum = amount.input.value.trim().replace(",", ".") || undefined;
    const at = day.input.value === today ? new Date() : new Date(`${day.input.value}T12:00`);
    save({
      id,
      at: at.toISOString(),
      amount: sum,
      currency: (sum && currency.input.value.toUpperCase()) || undefined,
      item: item.input.value.trim() || undefined,
      paid_by: PAYMENT_METHODS.find((value) => value === method.value),
    });
  });
  return form;
}
