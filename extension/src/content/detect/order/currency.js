// Collects clues to a page's currency, which tell what its "$" or "kr" is. The background weighs the clues.
/* global onDemand, plainText, metaContent */
/* exported currencyClues */

const currencyCodes = onDemand(() => new Set(Intl.supportedValuesOf("currency")));

/** @param {string | null | undefined} text */
const isCurrency = (text) => currencyCodes().has(text?.trim().toUpperCase() ?? "");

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
 * Return the codes in the page's currency menu and in its text.
 * @param {string[]} lines
 */
function namedCurrencies(lines) {
  const menu = document.querySelectorAll(
    ':is([id*="currenc" i], [class*="currenc" i], [name*="currenc" i]):not(html, body) :is(a, button, option)',
  );
  const inMenu = [...menu].flatMap((each) =>
    [each.textContent, ...["name", "value", "href"].map((name) => each.getAttribute(name))].flatMap(
      (text) => text?.match(/\b[A-Z]{3}\b/g) ?? [],
    ),
  );
  const inText = lines.flatMap(
    (line) => line.toUpperCase().match(/\b(?:USD|CAD|AUD|NZD|SGD|HKD|MXN|SEK|NOK|DKK)\b/g) ?? [],
  );
  return [...new Set([...inMenu, ...inText].filter(isCurrency))];
}

/**
 * Whether an address on the page is in the United States. A list of all countries is no address.
 * @param {string[]} lines
 */
function hasUsAddress(lines) {
  const chosen = [...document.querySelectorAll("option:checked")].map((option) => plainText(option.textContent));
  const isList = lines.includes("canada") || lines.includes("united kingdom");
  const country = /(?:^|, )(?:united states(?: of america)?(?: \(us\))?|usa)$/;
  return [...chosen, ...(isList ? [] : lines)].some((line) => country.test(line));
}

/** @param {string[]} [lines] The visible text, where it has been read. */
function currencyClues(lines) {
  return {
    currency: declaredCurrency(),
    namedCurrencies: namedCurrencies(lines ?? []),
    hasUsAddress: lines && hasUsAddress(lines),
  };
}
