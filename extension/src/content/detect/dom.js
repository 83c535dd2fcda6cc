// Helpers that all the page readers share. None of them changes the page.
/* global shadowRootsIn */
/* exported onDemand, pageRoots, selectAll, selectFirst, textNodes, spacedText, plainText, isShown, isRendered */
/* exported firstShown, shownLines, markupName, pageLoad, metaContent, schemaNodes, schemaTypes */

/**
 * Build a table on first use. Compiling its patterns takes longer than reading most pages.
 * @template Table
 * @param {() => Table} make
 * @returns {() => Table}
 */
function onDemand(make) {
  /** @type {Table | undefined} */
  let table;
  return () => (table ??= make());
}

/** @type {ShadowRoot[] | undefined} */
let foundShadowRoots;

/** Return the document and its open shadow roots. They are searched for once in each reading of the page. */
function pageRoots() {
  if (!foundShadowRoots) {
    foundShadowRoots = shadowRootsIn(document);
    queueMicrotask(() => (foundShadowRoots = undefined));
  }
  return [document, ...foundShadowRoots];
}

/**
 * Return the matching elements of the document, and then those of each open shadow root.
 * @param {string} selector
 */
function selectAll(selector) {
  return pageRoots().flatMap((root) => /** @type {HTMLElement[]} */ ([...root.querySelectorAll(selector)]));
}

/** @param {string} selector */
function selectFirst(selector) {
  for (const root of pageRoots()) {
    const found = root.querySelector(selector);
    if (found) return found;
  }
  return null;
}

/**
 * Yield the text nodes below some nodes, by default those of the body and of each open shadow root.
 * @param {Node[]} [parents]
 */
function* textNodes(parents = [document.body, ...pageRoots().slice(1)]) {
  for (const parent of parents) {
    const walker = document.createTreeWalker(parent, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) yield /** @type {Text} */ (walker.currentNode);
  }
}

/**
 * Return text as it is written, with single spaces.
 * @param {string | null | undefined} text
 */
function spacedText(text) {
  return (text ?? "").replace(/\s+/g, " ").trim();
}

/**
 * Normalise text to what the word tables expect: lower case, with plain spaces, apostrophes and digits.
 * @param {string | null | undefined} text
 */
function plainText(text) {
  const plain = spacedText(text).toLowerCase();
  if (!/[^ -~]/.test(plain)) return plain;
  return plain
    .normalize("NFKC")
    .replace(/\p{Cf}|\u0307/gu, "") // Marks of direction, and the dot that a Turkish capital İ leaves behind.
    .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/[०-९০-৯]/g, (digit) => String((digit.charCodeAt(0) % 16) - 6))
    .replace(/[’٬]/g, "'")
    .replaceAll("٫", ".")
    .trim();
}

/** @param {Element} element */
function isShown(element) {
  return element.checkVisibility({ visibilityProperty: true });
}

/**
 * Like `isShown`, but also true of an element that has no box of its own and only lends its children to its parent.
 * @param {Element} element
 * @returns {boolean}
 */
function isRendered(element) {
  if (isShown(element)) return true;
  const parent = element.parentNode instanceof ShadowRoot ? element.parentNode.host : element.parentElement;
  return parent !== null && getComputedStyle(element).display === "contents" && isRendered(parent);
}

/** @param {string} selector */
function firstShown(selector) {
  return selectAll(selector).find(isShown);
}

/**
 * Return the page's visible lines, without menus and footer. This forces a layout, so call it only on pages that
 * may be a checkout or a confirmation.
 */
function shownLines() {
  const linesOf = (/** @type {HTMLElement} */ element) => element.innerText.slice(0, 50_000).split("\n").map(plainText);
  // An element's text leaves out what is in its shadow root.
  const shadowed = pageRoots()
    .flatMap((root) => (root === document ? [] : [...root.children]))
    .filter((each) => each instanceof HTMLElement)
    .filter(isRendered);
  const lines = [document.body, ...shadowed].flatMap(linesOf);
  const around = selectAll("nav, footer:not(main *, section *, article *, aside *)");
  for (const line of around.filter(isShown).flatMap(linesOf)) {
    const place = lines.lastIndexOf(line);
    if (place >= 0) lines[place] = "";
  }
  return lines.filter((line) => line && line.length < 1000);
}

/**
 * Return an element's id, classes and other names in the markup, as lower-case words joined by hyphens.
 * @param {Element | null | undefined} element
 */
function markupName(element) {
  return ["id", "class", "name", "data-testid", "data-test"]
    .map((attribute) => element?.getAttribute(attribute) ?? "")
    .join(" ")
    .replace(/_+|(?<=[a-z])(?=[A-Z])/g, "-")
    .toLowerCase();
}

/** Return the document's navigation entry, or undefined once a script has moved it to another address. */
function pageLoad() {
  const [entry] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
  return entry?.name.split("#")[0] === location.href.split("#")[0] ? entry : undefined;
}

/** @param {string} name */
function metaContent(name) {
  return document.head?.querySelector(`meta[property="${name}"], meta[name="${name}"]`)?.getAttribute("content") ?? "";
}

/**
 * Return the top-level nodes of the page's JSON-LD. Nested nodes are left out, since they are only mentioned.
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
