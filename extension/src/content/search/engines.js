// Where each search engine keeps its results, and which address a result leads to.
/* exported searchEngine, searchResults */

/**
 * @typedef {object} Engine
 * @property {RegExp} page Over the host and path.
 * @property {string} titles The title of each result or advertisement: a link, or an element inside or around one.
 * @property {string} result The box around one result.
 * @property {string} advertisement The box around one advertisement.
 * @property {string} paidLinks The links of advertisements, for those in a layout that has none of `titles`.
 * @property {(link: URL) => string | null | undefined} unwrap The destination inside the engine's redirect.
 * @typedef {{box: Element, title: Element, url: string}} SearchResult
 */

/** @type {Engine[]} */
const SEARCH_ENGINES = [
  {
    page: /^(?:www\.)?google\.(?:com|cat|(?:com?\.)?[a-z]{2})\/search$/,
    titles: 'a h3, h3 a, a [role="heading"][aria-level="3"], .pla-unit-title',
    result: "[data-hveid], .g, .MjjYud",
    advertisement: ".pla-unit, [data-text-ad], [data-dtld]:has(a)",
    paidLinks: 'a[href*="/aclk?"], :is([data-dtld], [data-text-ad]) a, a:is([data-dtld], [data-pcu])',
    unwrap: ({ pathname, searchParams }) =>
      pathname === "/url" ? (searchParams.get("url") ?? searchParams.get("q")) : searchParams.get("adurl"),
  },
  {
    page: /^(?:\w+\.)?bing\.com\/search$/,
    titles: ":is(.b_algo, .b_ad) :is(h2 a, a h2)",
    result: "li",
    advertisement: ".b_ad li",
    paidLinks: 'a[href*="/aclick?"], a[href*="/aclk?"]',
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
    advertisement: '[data-testid="ad"]',
    paidLinks: 'a[href*="/y.js?"]',
    unwrap({ searchParams }) {
      const advertiser = searchParams.get("ad_domain");
      return advertiser ? `https://${advertiser}/` : searchParams.get("uddg");
    },
  },
  {
    page: /^search\.brave\.com\/search$/,
    titles: ".snippet a :is(.title, .search-snippet-title, .snippet-title)",
    result: ".snippet",
    advertisement: '.snippet[data-type="ad"]',
    paidLinks: 'a[href^="/a/redirect"]',
    unwrap: ({ searchParams }) => searchParams.get("click_url"),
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
    const isEngine =
      /(?:^|\.)(?:google(?:adservices)?|bing|duckduckgo|search\.brave)\.(?:com|cat|(?:com?\.)?[a-z]{2})$/.test(
        link.hostname,
      );
    return isEngine ? resultDestination(engine, engine.unwrap(link) ?? "") : link.href.slice(0, 1000);
  } catch {
    return null;
  }
}

/**
 * The sites that the engine names with a result: in an advertisement's attributes, then in print.
 * @param {Element} box
 */
function namedSites(box) {
  /** @param {string} name */
  const attribute = (name) => box.getAttribute(name) ?? box.querySelector(`[${name}]`)?.getAttribute(name);
  // A name that the engine has cut short with dots is another site's, and does not match.
  return [attribute("data-dtld"), attribute("data-pcu"), box.querySelector("cite")?.textContent].map(
    (text) => `https://${text?.match(/^\s*(?:https?:\/\/)?([^\s/›,…]+\.[^\s/›.,…]+)(?=[\s/›,]|$)/)?.[1] ?? ""}`,
  );
}

/**
 * @param {Engine} engine
 * @param {Element} box
 * @param {Element} title a shopping advertisement's is around its links, of which some are hidden
 * @returns {SearchResult[]} none if the page does not say where it leads
 */
function resultAt(engine, box, title) {
  const around = title.closest("a");
  const links = (around ? [around] : [...title.querySelectorAll("a")]).map(({ href }) => href);
  const [linked, named] = [links, namedSites(box)].map((all) =>
    all.flatMap((href) => resultDestination(engine, href) ?? []),
  );
  // An advertisement's link may lead to a click counter first, and the engine has checked on which site it ends.
  const site = named[0] && box.matches(engine.advertisement) && new URL(named[0]).hostname.replace(/^www\./, "");
  // The barest name comes last, since it may be a host that many shops share.
  const addresses = [...linked, ...named.slice(1), ...named];
  const url = addresses.find((each) => !site || `.${new URL(each).hostname}`.endsWith(`.${site}`));
  return url ? [{ box, title, url }] : [];
}

/**
 * @param {Engine} engine
 * @returns {SearchResult[]}
 */
function searchResults(engine) {
  const results = [...document.querySelectorAll(engine.titles)].flatMap((title) => {
    const parent = (title.closest("a") ?? title).parentElement;
    const box = parent?.closest(engine.advertisement) ?? parent?.closest(engine.result) ?? parent;
    return box ? resultAt(engine, box, title) : [];
  });
  for (const link of document.querySelectorAll(engine.paidLinks)) {
    if (!link.textContent?.trim() || results.some(({ box }) => box.contains(link))) continue;
    // In a row of products that has no box for each, every link is its own.
    const outer = link.parentElement?.closest(`${engine.advertisement}, li`);
    const sites = [...(outer?.querySelectorAll("a") ?? [])].flatMap(
      ({ href }) => resultDestination(engine, href) ?? [],
    );
    const isOne = outer && new Set(sites.map((url) => new URL(url).hostname)).size <= 1;
    results.push(...resultAt(engine, isOne ? outer : link, link));
  }
  return results;
}
