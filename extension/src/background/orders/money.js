// Amounts and currencies as shops print them.

/**
 * @typedef {{amount: string, currency?: string}} Money `amount` is a decimal string.
 * @typedef {{currency?: string, language?: string, host?: string}} Hints What the page declares, and where it is.
 */

const CODES = new Set(Intl.supportedValuesOf("currency"));
/** Codes that are also words beside a price: "all", "try", "top", "mad". */
const WORD_CODES = new Set(["ALL", "TOP", "CUP", "PEN", "SOS", "GEL", "BOB", "MOP"]);

/**
 * Longer signs first. A sign that several countries use maps each country or language to its currency, and "" to the
 * currency meant when the page gives no hint.
 * @type {[RegExp, string | Record<string, string>][]}
 */
const SIGNS = [
  [/\bus ?\$/, "USD"],
  [/\b(?:ca?|cdn) ?\$|\$ ?ca\b/, "CAD"],
  [/\bau? ?\$/, "AUD"],
  [/\bnz ?\$/, "NZD"],
  [/\bhk ?\$/, "HKD"],
  [/\bsg? ?\$/, "SGD"],
  [/\bmx ?\$/, "MXN"],
  [/\bnt ?\$/, "TWD"],
  [/\br ?\$/, "BRL"],
  [
    /\$/,
    { "": "USD", ca: "CAD", au: "AUD", nz: "NZD", sg: "SGD", hk: "HKD", mx: "MXN", ar: "ARS", cl: "CLP", tw: "TWD" },
  ],
  [/€|\beuros?\b/, "EUR"],
  [/£/, "GBP"],
  [/[¥￥]/, { "": "JPY", cn: "CNY", zh: "CNY" }],
  [/円/, "JPY"],
  [/元/, "CNY"],
  [/₹|\brs\b/, "INR"],
  [/(?<![a-z])kr\b/, { se: "SEK", sv: "SEK", no: "NOK", nb: "NOK", dk: "DKK", da: "DKK", is: "ISK" }],
  [/\bs?fr\b/, "CHF"],
  [/zł/, "PLN"],
  [/kč/, "CZK"],
  [/(?<![a-z])ft\b/, "HUF"],
  [/(?<![a-z])lei\b/, "RON"],
  [/₺|(?<![a-z])tl\b/, "TRY"],
  [/₩/, "KRW"],
  [/₽/, "RUB"],
  [/₴/, "UAH"],
  [/₪/, "ILS"],
  [/฿/, "THB"],
  [/₫/, "VND"],
];

/** Digits in groups, as in 1.234,56 and 1'299.00 and 1 234,56 and 1,23,456.00. */
const FIGURE = /\d+(?:[ '’]\d{3}(?!\d)|[.,]\d+)*/g;

/** @param {string | undefined} code */
function knownCode(code) {
  return code && CODES.has(code.toUpperCase()) ? code.toUpperCase() : undefined;
}

/**
 * The currency written beside a figure: null if there is none, undefined if its sign could be any of several.
 * @param {string} beside The few characters before and after the figure.
 * @param {Hints} hints
 */
function currencyBeside(beside, hints) {
  const words = beside.toUpperCase().match(/(?<![A-Z])[A-Z]{3}(?![A-Z])/g) ?? [];
  const code = words.find((word) => CODES.has(word) && !WORD_CODES.has(word));
  if (code) return code;
  const meaning = SIGNS.find(([sign]) => sign.test(beside))?.[1] ?? null;
  if (typeof meaning !== "object" || meaning === null) return meaning;
  const declared = knownCode(hints.currency);
  if (declared && Object.values(meaning).includes(declared)) return declared;
  const [language, region] = (hints.language ?? "").toLowerCase().split(/[-_]/);
  const places = [hints.host?.split(".").pop(), region, "" in meaning && language !== "zh" ? "" : language, ""];
  return meaning[places.find((place) => place !== undefined && Object.hasOwn(meaning, place)) ?? ""];
}

/** @param {string | undefined} currency */
function decimalsOf(currency) {
  return currency
    ? (new Intl.NumberFormat("en", { style: "currency", currency }).resolvedOptions().maximumFractionDigits ?? 2)
    : 2;
}

/**
 * @param {string} whole
 * @param {string} fraction
 * @param {string | undefined} currency
 * @returns {Money | null}
 */
function money(whole, fraction, currency) {
  const value = Number(`${whole}.${fraction}0`);
  if (!(value > 0 && value < 1e10)) return null;
  // Under 1e10 a double holds every cent, and rounding drops the noise in an analytics value such as 59.900000001.
  const amount = value.toFixed(Math.max(decimalsOf(currency), /[1-9]/.test(fraction) ? 2 : 0));
  return Number(amount) > 0 ? { amount, ...(currency && { currency }) } : null;
}

/**
 * The first figure that has a currency beside it or, if the text is nothing but a figure, that one.
 * @param {string | undefined} printed
 * @param {Hints} [hints]
 * @returns {Money | null}
 */
export function parseMoney(printed, hints = {}) {
  const text = (printed ?? "")
    .toLowerCase()
    .replace(/\s+/g, " ")
    .replace(/(\d)€(\d\d)(?!\d)/, "$1,$2 €")
    .replace(/(\d)[.,][-–—]+/g, "$1");
  for (const { 0: figure, index } of text.matchAll(FIGURE)) {
    const before =
      /(?:[a-z]{1,3} ?)?[^\d ]{1,4} ?$/.exec(text.slice(0, index).replace(/[a-z]{4,}/g, "     "))?.[0] ?? "";
    const after = /^ ?[^\d ]{1,6}(?: [a-z]{2,3}\b)?/.exec(text.slice(index + figure.length))?.[0] ?? "";
    // In "2 $30" the sign is the next figure's.
    const isNext = /^ \S+$/.test(after) && /\d/.test(text.charAt(index + figure.length + after.length));
    const written = currencyBeside(`${before}|${isNext ? "" : after}`, hints);
    if (after.includes("%") || (written === null && text.trim() !== figure)) continue;
    if (/[-−]\S*$/.test(before.trim()) && !/[-−] /.test(before)) return null;

    const currency = written === null ? knownCode(hints.currency) : written;
    const [, head, mark, tail] = /^(.*)([.,])(\d+)$/.exec(figure) ?? [];
    const isGroup = tail?.length === 3 && (head.includes(mark) || (!/[.,]/.test(head) && decimalsOf(currency) < 3));
    return !mark || isGroup
      ? money(figure.replace(/\D/g, ""), "", currency)
      : money(head.replace(/\D/g, ""), tail, currency);
  }
  return null;
}

/**
 * A value meant for machines, where a point is always the decimal mark. Shops also put printed sums there.
 * @param {string | undefined} value
 * @param {Hints} hints
 */
export function parseValue(value, hints) {
  const plain = /^(\d+)(?:\.(\d+))?$/.exec(value ?? "");
  return plain ? money(plain[1], plain[2] ?? "", knownCode(hints.currency)) : parseMoney(value, hints);
}
