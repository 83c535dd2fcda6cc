// Whether a page offers goods for sale. No one signal says so: reviews carry product markup, blogs have a cart.
// Nothing here lays the page out.
/* global Hosts, WORDS, ADDRESS_WORDS, plainText, addressText, metaContent, schemaTypes */
/* exported looksLikeShop, looksEditorial */

/** What each signal adds; a shop page reaches SHOP_SCORE. Set on one half of the benchmark's pages. */
const SHOP_WEIGHTS = {
  buyControl: 3,
  offerMarkup: 3,
  cart: 2,
  cartPage: 2,
  price: 1,
  manyPrices: 1,
  productLinks: 1,
  productAddress: 1,
  serviceLinks: 1,
  shopSoftware: 1,
  editorial: -3,
};
const SHOP_SCORE = 4;

/**
 * Whether the page calls itself an article, a discussion or documentation.
 * @param {Record<string, any>[]} nodes
 */
function looksEditorial(nodes) {
  const types = nodes.flatMap(schemaTypes).join(" ");
  return (
    /Article|Posting|QAPage|Recipe/.test(types) ||
    metaContent("og:type") === "article" ||
    /discourse|mediawiki|docusaurus|mkdocs|sphinx|docutils|vbulletin/i.test(metaContent("generator")) ||
    /^(?:docs?|forums?|community|developers?|blog|wiki)\./.test(location.hostname) ||
    /\/(?:blogs?|news|docs|wiki|forums?|threads?|topic|questions|magazine?)\//.test(location.pathname)
  );
}

/**
 * Whether the markup offers a product on this very site. A review's offers lead elsewhere.
 * @param {Record<string, any>[]} nodes
 * @param {string} site
 */
function hasOfferMarkup(nodes, site) {
  const isHere = (/** @type {unknown} */ url) => typeof url !== "string" || !url.includes("//") || url.includes(site);
  const offered = (/** @type {Record<string, any>} */ node) =>
    schemaTypes(node).some((type) => /^(?:Individual)?Product(?:Group)?$/.test(type)) &&
    [node.offers ?? node.hasVariant].flat().some((offer) => offer && isHere(offer.url));
  return (
    nodes.some(offered) ||
    /^(?:og:)?product/.test(metaContent("og:type")) ||
    document.querySelector('[itemtype$="/Product"] [itemprop="price"]') !== null
  );
}

/**
 * Where the page's links within the site lead, and what its links and buttons say.
 * @param {string} site
 */
function readControls(site) {
  const found = { buyControl: false, cart: false, products: new Set(), services: new Set() };
  const paths = new Set();
  const labels = new Set();
  for (const control of document.querySelectorAll('a, button, input[type="submit"], [role="button"]')) {
    const href = control.getAttribute("href");
    if (href?.includes("//") && !href.slice(0, 80).includes(site)) continue;
    if (href) paths.add(href);
    for (const label of [control.getAttribute("aria-label") ?? control.getAttribute("value"), control.textContent]) {
      if (label && label.length < 200) labels.add(label);
    }
  }
  for (const path of paths) {
    const lower = path.toLowerCase();
    found.cart ||= ADDRESS_WORDS.cart.test(lower);
    if (ADDRESS_WORDS.product.test(lower)) found.products.add(lower);
    const service = ADDRESS_WORDS.service.exec(lower);
    if (service) found.services.add(service[0]);
  }
  for (const label of labels) {
    const words = plainText(label);
    if (words.length > 32) continue;
    found.buyControl ||= WORDS.buy.test(words);
    found.cart ||= WORDS.cart.test(words);
  }
  return found;
}

/** How many prices stand on their own, as on a price tag and not in a sentence. Counts up to 6. */
function countPriceTags() {
  const tags = new Set();
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  for (let node; tags.size < 6 && (node = /** @type {Text | null} */ (walker.nextNode()));) {
    if (node.length > 200 || !/[\d$€£]/.test(node.data)) continue;
    // The sign and the figure are often in neighbouring elements.
    const tag = node.data.trim().length < 4 ? node.parentElement?.parentElement : node.parentElement;
    if (!tag || tag.childElementCount > 6) continue;
    const words = plainText(tag.textContent);
    if (words.length < 40 && WORDS.price.test(words) && /[1-9]/.test(words) && !tag.closest("pre, code")) tags.add(tag);
  }
  return tags.size;
}

/**
 * @param {Record<string, any>[]} nodes The page's JSON-LD.
 * @returns {Record<keyof SHOP_WEIGHTS, boolean>}
 */
function shopSignals(nodes) {
  const site = Hosts.site(location.hostname);
  const controls = readControls(site);
  const offerMarkup = hasOfferMarkup(nodes, site);
  const prices = countPriceTags();
  return {
    buyControl: controls.buyControl || document.querySelector('form[action*="cart/add"]') !== null,
    offerMarkup,
    cart: controls.cart,
    cartPage: ADDRESS_WORDS.cart.test(addressText()),
    price: prices > 0,
    manyPrices: prices >= 6,
    productLinks: controls.products.size >= 6,
    productAddress: ADDRESS_WORDS.product.test(addressText()) || /^(?:shop|store)\./.test(location.hostname),
    serviceLinks: controls.services.size >= 2,
    shopSoftware:
      document.querySelector('link[href*="cdn.shopify.com"], link[href*="/cdn/shop/"], body.woocommerce') !== null,
    editorial: !offerMarkup && looksEditorial(nodes),
  };
}

/** @param {Record<string, any>[]} nodes The page's JSON-LD. */
function looksLikeShop(nodes) {
  const host = location.hostname;
  if (Hosts.marketplace(host) && /^(?:(?:www|m|smile|cart|[a-z]{2})\.)?$/.test(host.replace(Hosts.site(host), ""))) {
    return true;
  }
  const signals = shopSignals(nodes);
  const names = /** @type {(keyof SHOP_WEIGHTS)[]} */ (Object.keys(SHOP_WEIGHTS));
  return names.reduce((score, name) => score + (signals[name] ? SHOP_WEIGHTS[name] : 0), 0) >= SHOP_SCORE;
}
