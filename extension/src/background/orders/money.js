// Parses amounts and currencies as shops print them.

/**
 * @typedef {{amount: string, currency?: string}} Money `amount` is a decimal string.
 * @typedef {object} Hints What tells a "$" or "kr" from the others, strongest first.
 * @property {string} [currency] The code that the shop declares.
 * @property {string} [earlier] The code that it declared on an earlier page.
 * @property {string[]} [named] The codes that it merely names.
 * @property {string} [host]
 * @property {string} [language]
 * @property {boolean} [hasUsAddress] The order goes to the United States.
 */

const CODES = new Set(Intl.supportedValuesOf("currency"));
/** Codes that are also words beside a price: "all", "try", "top", "mad". */
const WORD_CODES = new Set(["ALL", "TOP", "CUP", "PEN", "SOS", "GEL", "BOB", "MOP"]);

/**
 * Longer signs first. A sign that several countries use maps each country or language to its currency, and "" to the
 * currency meant when nothing gives a hint, if there is such a one.
 * @type {[RegExp, string | Record<string, string>][]}
 */
const SIGNS = [
  [/\bus ?\$|\$ ?us\b/, "USD"],
  [/\b(?:ca?|cdn) ?\$|\$ ?ca\b/, "CAD"],
  [/\bau? ?\$|\$ ?au\b/, "AUD"],
  [/\bnz ?\$/, "NZD"],
  [/\bhk ?\$/, "HKD"],
  [/\bsg? ?\$/, "SGD"],
  [/\bmx ?\$/, "MXN"],
  [/\bnt ?\$/, "TWD"],
  [/\br ?\$/, "BRL"],
  [
    /\$/,
    { us: "USD", ca: "CAD", au: "AUD", nz: "NZD", sg: "SGD", hk: "HKD", mx: "MXN", ar: "ARS", cl: "CLP", tw: "TWD" },
  ],
  [/€|\beuros?\b/, "EUR"],
  [/£/, "GBP"],
  [/\bcn ?[¥￥]/, "CNY"],
  [/[¥￥]/, { "": "JPY", cn: "CNY", zh: "CNY" }],
  [/円/, "JPY"],
  [/元/, "CNY"],
  [/₹|\brs\b/, "INR"],
  [/(?<![a-z])kr\b/, { se: "SEK", sv: "SEK", no: "NOK", nb: "NOK", nn: "NOK", dk: "DKK", da: "DKK", is: "ISK" }],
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
  [/₱/, "PHP"],
  [/₦/, "NGN"],
  [/₾/, "GEL"],
  [/лв/, "BGN"],
  [/руб/, "RUB"],
  [/грн/, "UAH"],
  [/원/, "KRW"],
  [/\brp\b/, "IDR"],
  [/\brm\b/, "MYR"],
  [/\bksh\b/, "KES"],
  [/дин/, "RSD"],
  [/ден/, "MKD"],
  [/ر\.س/, "SAR"],
  [/د\.إ/, "AED"],
  [/₸/, "KZT"],
  [/৳/, "BDT"],
  [/₼/, "AZN"],
  // Any other sign still marks the figure as a sum.
  [/\p{Sc}/u, {}],
];

/** Digits in groups, as in 1.234,56 and 1'299.00 and 1 234,56 and 1,23,456.00. */
const FIGURE = /\d+(?:[ '’]\d{3}(?!\d)|[.,]\d+)*/g;

/** @param {string | undefined} code */
function knownCode(code) {
  return code && CODES.has(code.toUpperCase()) ? code.toUpperCase() : undefined;
}

/**
 * Read the currency written beside a figure: null if there is none, undefined if its sign could be any of several.
 * @param {string} beside The few characters before and after the figure.
 * @param {Hints} hints
 */
function currencyBeside(beside, hints) {
  const words = beside.toUpperCase().match(/(?<![A-Z])[A-Z]{3}(?![A-Z])/g) ?? [];
  const code = words.find((word) => CODES.has(word) && !WORD_CODES.has(word));
  if (code) return code;
  const meaning = SIGNS.find(([sign]) => sign.test(beside))?.[1] ?? null;
  if (typeof meaning !== "object" || meaning === null) return meaning;
  return sharedSignMeaning(meaning, hints);
}

/**
 * @param {Record<string, string>} meaning One of SIGNS that several countries use.
 * @param {Hints} hints
 */
function sharedSignMeaning(meaning, { currency, earlier, named = [], host, language = "", hasUsAddress }) {
  const [usual] = Object.values(meaning);
  if (!usual) return knownCode(currency ?? earlier);
  const sign = signOf(usual);
  const fits = (/** @type {string} */ code) => Object.values(meaning).includes(code) || signOf(code) === sign;
  for (const codes of [[currency], [earlier], named]) {
    const [code, other] = new Set(codes.flatMap((each) => knownCode(each) ?? []).filter(fits));
    if (code && !other) return code;
  }
  const [tongue, region] = language.toLowerCase().split(/[-_]/);
  const places = [
    host?.split(".").pop(),
    // Software says "en-US" wherever it runs, and "ca" is also Catalan.
    region === "us" ? undefined : region,
    sign === "$" ? undefined : tongue,
    hasUsAddress ? "us" : undefined,
  ];
  return meaning[places.find((place) => place && Object.hasOwn(meaning, place)) ?? ""];
}

/** @param {string} currency */
function signOf(currency) {
  const format = new Intl.NumberFormat("en", { style: "currency", currency, currencyDisplay: "narrowSymbol" });
  return format.formatToParts(1).find(({ type }) => type === "currency")?.value;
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
 * Parse the first figure that has a currency beside it. A text that is nothing but a figure is parsed too.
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

    const currency = written === null ? knownCode(hints.currency ?? hints.earlier) : written;
    const [, head, mark, tail] = /^(.*)([.,])(\d+)$/.exec(figure) ?? [];
    const isGroup = tail?.length === 3 && (head.includes(mark) || (!/[.,]/.test(head) && decimalsOf(currency) < 3));
    return !mark || isGroup
      ? money(figure.replace(/\D/g, ""), "", currency)
      : money(head.replace(/\D/g, ""), tail, currency);
  }
  return null;
}

/**
 * Parse a value meant for machines, where a point is always the decimal mark. Shops also put printed sums there.
 * @param {string | undefined} value
 * @param {Hints} hints
 */
export function parseValue(value, hints) {
  const plain = /^(\d+)(?:\.(\d+))?$/.exec(value ?? "");
  return plain ? money(plain[1], plain[2] ?? "", knownCode(hints.currency ?? hints.earlier)) : parseMoney(value, hints);
}
