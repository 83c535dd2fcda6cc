// Collects clues to a page's currency, which tell what its "$" or "kr" is. The background weighs the clues.
/* global onDemand, plainText, selectAll, metaContent */
/* exported currencyClues */

const currencyCodes = onDemand(() => new Set(Intl.supportedValuesOf("currency")));

/** @param {string | null | undefined} text */
const isCurrency = (text) => currencyCodes().has(text?.trim().toUpperCase() ?? "");

const CURRENCY_MENU = ':is([id*="currenc" i], [class*="currenc" i], [name*="currenc" i]):not(html, body)';

/** Return the currency in the page's markup, or else the only one in the settings that it hands to its scripts. */
function declaredCurrency() {
  const offer = document.querySelector('[itemprop="priceCurrency"]');
  const marked = [
    metaContent("product:price:currency"),
    metaContent("og:price:currency"),
    offer?.getAttribute("content") ?? offer?.textContent,
    /\bcurrency-([a-z]{3})\b/.exec(document.body.className)?.[1],
  ].find(isCurrency);
  if (marked) return marked.trim();

  const scripts = [...document.scripts].map((script) => script.text);
  const settings = [
    /Shopify\.currency\s*=\s*\{\s*"active"\s*:\s*"(\w{3})"/g,
    /"priceCurrency"\s*:\s*"(\w{3})"/g,
    /\bcurrency(?:_?code|_?iso)?\\?["']?\s*:\s*(?:\{\s*\\?"(?:iso_)?code\\?"\s*:\s*)?\\?["'](\w{3})\\?["']/gi,
  ];
  for (const setting of settings) {
    const codes = scripts.flatMap((text) => [...text.matchAll(setting)].map(([, code]) => code.toUpperCase()));
    const [code, other] = new Set(codes.filter(isCurrency));
    if (code && !other) return code;
  }
  return undefined;
}

/**
 * Return the codes that the matching entries of the page's currency menu name.
 * @param {string} entries A selector.
 */
function menuCurrencies(entries) {
  const texts = selectAll(`${CURRENCY_MENU} :is(${entries})`).flatMap((entry) => [
    entry.textContent,
    ...["name", "value", "href"].map((name) => entry.getAttribute(name)),
  ]);
  return [...new Set(texts.flatMap((text) => text?.match(/\b[A-Z]{3}\b/g) ?? []).filter(isCurrency))];
}

/** Return the currency that is selected in the menu. A closed menu shows it on the control that opens it. */
function selectedCurrency() {
  const marked = 'option:checked, .active, .selected, .current, [aria-selected="true"], [aria-current="true"]';
  const [code, other] = menuCurrencies(`${marked}, summary, .dropdown-toggle, [aria-expanded]`);
  return other ? undefined : code;
}

/**
 * Return the codes in the page's currency menu and in its text.
 * @param {string[]} lines
 */
function namedCurrencies(lines) {
  const inText = lines.flatMap(
    (line) => line.toUpperCase().match(/\b(?:USD|CAD|AUD|NZD|SGD|HKD|MXN|SEK|NOK|DKK)\b/g) ?? [],
  );
  return [...new Set([...menuCurrencies("a, button, option"), ...inText].filter(isCurrency))];
}

/**
 * Whether an address on the page is in the United States. A list of all countries is no address.
 * @param {string[]} lines
 */
function hasUsAddress(lines) {
  const chosen = selectAll("option:checked").map((option) => plainText(option.textContent));
  const isList = lines.includes("canada") || lines.includes("united kingdom");
  const country = /(?:^|[,:] )(?:united states(?: of america)?(?: \(us\))?|usa)$/;
  return [...chosen, ...(isList ? [] : lines)].some((line) => country.test(line));
}

/** @param {string[]} [lines] The visible text, where it has been read. */
function currencyClues(lines) {
  return {
    currency: declaredCurrency() ?? selectedCurrency(),
    namedCurrencies: namedCurrencies(lines ?? []),
    hasUsAddress: lines && hasUsAddress(lines),
  };
}
