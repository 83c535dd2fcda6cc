// Where each search engine keeps its results, and which address a result leads to.
/* exported searchEngine, searchResults */

/**
 * @typedef {object} Engine
 * @property {RegExp} page Over the host and path.
 * @property {string} titles The title of each result or advertisement: a link, or an element inside one.
 * @property {string} result The box around one result.
 * @property {(link: URL) => string | null | undefined} unwrap The destination inside the engine's redirect.
 * @typedef {{box: Element, title: Element, url: string}} SearchResult
 */

/** @type {Engine[]} */
const SEARCH_ENGINES = [
  {
    page: /^(?:www\.)?google\.(?:com|cat|(?:com?\.)?[a-z]{2})\/search$/,
    titles: 'a h3, h3 a, a [role="heading"][aria-level="3"]',
    result: "[data-text-ad], [data-hveid], .g, .MjjYud",
    unwrap: ({ pathname, searchParams }) =>
      pathname === "/url" ? (searchParams.get("url") ?? searchParams.get("q")) : searchParams.get("adurl"),
  },
  {
    page: /^(?:\w+\.)?bing\.com\/search$/,
    titles: ":is(.b_algo, .b_ad) :is(h2 a, a h2)",
    result: "li",
    unwrap({ searchParams }) {
      const base64 = (searchParams.get("u") ?? "").replace(/^a1/, "").replaceAll("-", "+").replaceAll("_", "/");
      const address = atob(base64);
      return /^https?%3a/i.test(address) ? decodeURIComponent(address) : address;
    },
  },
  {
    page: /^(?:\w+\.)?duckduckgo\.com\/(?:(?:html|lite)\/?)?$/,
    titles: 'a[data-testid="result-title-a"], a.result__a, a.result-link',
    result: "article, .result, td",
    unwrap({ searchParams }) {
      const advertiser = searchParams.get("ad_domain");
      return advertiser ? `https://${advertiser}/` : searchParams.get("uddg");
    },
  },
];

function searchEngine() {
  return SEARCH_ENGINES.find(({ page }) => page.test(location.hostname + location.pathname));
}

/**
 * Where a link leads, past the engine's redirects. Null if that is hidden or is one of the engine's own pages.
 * @param {Engine} engine
 * @param {string} href
 * @returns {string | null}
 */
function resultDestination(engine, href) {
  try {
    const link = new URL(href);
    if (!/^https?:$/.test(link.protocol)) return null;
    const isEngine = /(?:^|\.)(?:google(?:adservices)?|bing|duckduckgo)\.(?:com|cat|(?:com?\.)?[a-z]{2})$/.test(
      link.hostname,
    );
    return isEngine ? resultDestination(engine, engine.unwrap(link) ?? "") : link.href.slice(0, 1000);
  } catch {
    return null;
  }
}

/**
 * @param {Engine} engine
 * @returns {SearchResult[]}
 */
function searchResults(engine) {
  return [...document.querySelectorAll(engine.titles)].flatMap((title) => {
    const link = title.closest("a");
    const box = link?.parentElement?.closest(engine.result) ?? link?.parentElement;
    if (!link || !box) return [];
    // When the redirect hides the destination, the address printed with the result gives at least the host.
    const cited = box.querySelector("cite")?.textContent?.match(/^\s*(?:https?:\/\/)?([^\s/›]+\.[^\s/›.]+)/)?.[1];
    const url = resultDestination(engine, link.href) ?? resultDestination(engine, `https://${cited ?? ""}`);
    return url ? [{ box, title, url }] : [];
  });
}
