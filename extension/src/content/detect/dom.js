// Ways of reading a page that the other readers share. None of them changes it.
/* exported onDemand, plainText, isShown, firstShown, shownLines, addressText, pageLoad, metaContent, schemaNodes, schemaTypes */

/**
 * A table that is made when it is first needed. Its patterns take longer to make than most pages take to read.
 * @template Table
 * @param {() => Table} make
 * @returns {() => Table}
 */
function onDemand(make) {
  /** @type {Table | undefined} */
  let table;
  return () => (table ??= make());
}

/**
 * Text as the patterns in words.js expect it.
 * @param {string | null | undefined} text
 */
function plainText(text) {
  return (text ?? "")
    .replace(/[\s\u200b-\u200f]+/g, " ")
    .replaceAll("’", "'")
    .trim()
    .toLowerCase();
}

/** @param {Element} element */
function isShown(element) {
  return element.checkVisibility({ visibilityProperty: true });
}

/** @param {string} selector */
function firstShown(selector) {
  return [...document.querySelectorAll(selector)].find(isShown);
}

/**
 * The visible lines of the page without its menus and footer. This lays the page out, so it is only for pages that
 * may be a checkout or a confirmation.
 */
function shownLines() {
  const linesOf = (/** @type {HTMLElement} */ element) => element.innerText.slice(0, 50_000).split("\n").map(plainText);
  const lines = linesOf(document.body);
  const around = /** @type {NodeListOf<HTMLElement>} */ (
    document.querySelectorAll("nav, footer:not(main *, section *, article *, aside *)")
  );
  for (const line of [...around].filter(isShown).flatMap(linesOf)) {
    const place = lines.lastIndexOf(line);
    if (place >= 0) lines[place] = "";
  }
  return lines.filter((line) => line && line.length < 1000);
}

/** The path, query and route fragment, as the patterns over addresses expect them. */
function addressText() {
  const route = /^#!?\//.test(location.hash) ? location.hash.replace(/^#!?/, "") : "";
  return (location.pathname + route + location.search).replace(/%2f/gi, "/").toLowerCase();
}

/** How the document was loaded; nothing once it has moved to another address by itself. */
function pageLoad() {
  const [entry] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
  return entry?.name.split("#")[0] === location.href.split("#")[0] ? entry : undefined;
}

/** @param {string} name */
function metaContent(name) {
  return document.head?.querySelector(`meta[property="${name}"], meta[name="${name}"]`)?.getAttribute("content") ?? "";
}

/**
 * The things that the page's JSON-LD is about, without those that they merely mention.
 * @returns {Record<string, any>[]}
 */
function schemaNodes() {
  return [...document.querySelectorAll('script[type="application/ld+json"]')].slice(0, 20).flatMap((script) => {
    try {
      // Shops often leave raw line breaks inside strings.
      return [JSON.parse((script.textContent ?? "").replace(/[\n\r\t]/g, " "))]
        .flat()
        .flatMap((node) => node?.["@graph"] ?? node)
        .flatMap((node) => [node, node?.mainEntity])
        .filter((node) => node && typeof node === "object");
    } catch {
      return [];
    }
  });
}

/**
 * @param {Record<string, any>} node
 * @returns {string[]}
 */
function schemaTypes(node) {
  return [node["@type"]].flat().flatMap((type) => (typeof type === "string" ? type.split(/[/:]/).slice(-1) : []));
}
