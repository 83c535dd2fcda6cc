// Puts words, dates and money into the user's language.

/**
 * @param {string} key a name in _locales
 * @param {...(string | number)} values
 */
export function translate(key, ...values) {
  return chrome.i18n.getMessage(key, values.map(String));
}

/**
 * The message `<key>_one`, `_two`, `_few` (Polish) or `_other`, as fits `count`, which is its first value.
 * @param {string} key
 * @param {number} count
 * @param {...(string | number)} values
 */
export function translateCount(key, count, ...values) {
  const form = { 1: "one", 2: "two" }[count];
  const few = new Intl.PluralRules(locale()).select(count) === "few" && "few";
  /** @type {(suffix: string | false | undefined) => string} */
  const worded = (suffix) => (suffix ? translate(`${key}_${suffix}`, count, ...values) : "");
  return worded(form) || worded(few) || worded("other");
}

/** The browser's locale if Emptor speaks its language, so that one sentence never mixes two. */
function locale() {
  const [spoken, preferred] = [translate("language"), chrome.i18n.getUILanguage()];
  return preferred.startsWith(spoken) ? preferred : spoken;
}

/** @param {string} moment ISO 8601; a bare date is that day in every time zone */
export function formatDate(moment) {
  const timeZone = moment.includes("T") ? undefined : "UTC";
  return new Date(moment).toLocaleDateString(locale(), { dateStyle: "medium", timeZone });
}

/** @param {number} number */
export function formatNumber(number) {
  return number.toLocaleString(locale());
}

/**
 * @param {{amount?: string | null, currency?: string | null}} purchase
 * @returns {string} empty without an amount
 */
export function formatAmount({ amount, currency }) {
  if (!amount) return "";
  return Number(amount).toLocaleString(
    locale(),
    currency ? { style: "currency", currency } : { minimumFractionDigits: 2 },
  );
}

/** @param {...string} parts */
export function joinDetails(...parts) {
  return parts.filter(Boolean).join(" · ");
}
