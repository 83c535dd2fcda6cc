// Whether a page offers goods for sale. No one signal says so: reviews carry product markup, and blogs have a cart.
// Nothing here lays the page out.
/* global Hosts, wording, ADDRESS_WORDS, pricePattern, plainText, markupName, addressText, metaContent, schemaTypes */
/* global selectAll, selectFirst, textNodes */
/* exported looksLikeShop, looksEditorial, offersGoods, isProduct */

/** What each signal adds; a shop page reaches SHOP_SCORE. Set on the benchmark's development half. */
const SHOP_WEIGHTS = {
  buyControl: 3,
  offerMarkup: 3,
  quantity: 2,
  cart: 2,
  cartPage: 2,
  price: 1,
  manyPrices: 1,
  productLinks: 1,
  shopAddress: 1,
  serviceLinks: 1,
  shopSoftware: 1,
  sorting: 1,
  // A shop's front page often shows only banners, with no button to buy.
  frontPage: 1,
  // Publishing tools put this on every page, so it counts for less than the other marks of an article.
  sharedAsArticle: -1,
  editorial: -4,
};
const SHOP_SCORE = 4;
const MANY = 6;
/** The root of a site, or that of one of its languages or countries. */
const FRONT_PAGE = /^(?:\/[a-z]{2}(?:[-_][a-z]{2})?){0,2}\/?$/i;

const SHOP_SOFTWARE = `body.woocommerce, body.is-ctl-navigation, body.is-ctl-product, .blockcart, #product-category,
  link[href*="cdn.shopify.com"], link[href*="/cdn/shop/"], link[href*=".bigcommerce.com"],
  link[href*="/demandware.static/"], script[type="text/x-magento-init"]`;

/**
 * Whether the page calls itself an article, a review, a discussion or documentation.
 * @param {Record<string, any>[]} nodes
 */
function looksEditorial(nodes) {
  return (
    /^(?:docs?|forums?|community|developers?|blog|wiki)\./.test(location.hostname) ||
    /\/(?:blogs?|news|docs|wiki|forums?|threads?|topic|questions|magazine?)\//.test(location.pathname) ||
    /discourse|mediawiki|docusaurus|mkdocs|sphinx|docutils|vbulletin/i.test(metaContent("generator")) ||
    nodes.flatMap(schemaTypes).some((type) => /Article|Posting|QAPage|Recipe|^Review$/.test(type))
  );
}

/** @param {Record<string, any>} node */
function isProduct(node) {
  return schemaTypes(node).some((type) => ["Product", "ProductGroup", "IndividualProduct"].includes(type));
}

/**
 * Whether the markup offers a product on this very site. A review's offers lead elsewhere.
 * @param {Record<string, any>[]} nodes
 * @param {string} site
 */
function hasOfferMarkup(nodes, site) {
  const isHere = (/** @type {unknown} */ url) => typeof url !== "string" || !url.includes("//") || url.includes(site);
  const offered = (/** @type {Record<string, any>} */ node) =>
    isProduct(node) && [node.offers ?? node.hasVariant].flat().some((offer) => offer && isHere(offer.url));
  return (
    nodes.some(offered) ||
    /^(?:og:)?product/.test(metaContent("og:type")) ||
    selectFirst('[itemtype$="/Product"] [itemprop="price"]') !== null
  );
}

/** Whether some element is named as a cart, which finds those that are only an icon. */
function hasCartWidget() {
  return selectAll('[class*="cart"], [class*="Cart"], [class*="basket"], [id*="cart"]')
    .slice(0, 20)
    .some((each) => /(?:[cC]art|basket)(?![a-z])/.test(`${each.id} ${each.getAttribute("class")}`));
}

/**
 * Whether a form or button is named for putting goods in this site's cart, whatever its label says.
 * @param {string} site
 */
function hasBuyForm(site) {
  const name = /add-?(?:item-?)?(?:to-?|2)?(?:cart|basket|bag)(?![a-z])|(?:cart|basket)[-/]add(?![a-z])|=add-product/;
  return selectAll('form, button, input[type="submit"]')
    .slice(0, 300)
    .some((each) => {
      const action = each.closest("form")?.getAttribute("action")?.replaceAll("_", "-").toLowerCase() ?? "";
      return (!action.includes("//") || action.includes(site)) && name.test(`${markupName(each)} ${action}`);
    });
}

/**
 * Read where the page's links within the site lead, and what its links and buttons say.
 * @param {string} site
 */
function readControls(site) {
  const found = { buy: false, cart: false, sorting: false, products: new Set(), services: new Set() };
  const paths = new Set();
  const labels = new Set();
  for (const control of selectAll('a, button, input[type="submit"], [role="button"], option')) {
    const href = control.getAttribute("href");
    if (href?.startsWith("#") && href.length > 1) continue;
    if (href?.includes("//") && !href.slice(0, 80).includes(site)) continue;
    if (href) paths.add(href.toLowerCase());
    if (href && control.getAttribute("rel")?.includes("sponsored")) continue;
    for (const label of [control.getAttribute("aria-label") ?? control.getAttribute("value"), control.textContent]) {
      if (label && label.length < 300) labels.add(label);
    }
  }
  for (const path of paths) {
    found.cart ||= ADDRESS_WORDS.cart.test(path);
    if (ADDRESS_WORDS.product.test(path)) found.products.add(path);
    const service = ADDRESS_WORDS.service.exec(path);
    if (service) found.services.add(service[0]);
  }
  for (const label of labels) {
    const words = plainText(label);
    if (words.length > 32) continue;
    found.buy ||= wording("buy").test(words);
    found.cart ||= wording("cart").test(words);
    found.sorting ||= wording("sorting").test(words);
  }
  return found;
}

/**
 * Whether there is something to buy on this very page, as on a product's or in a list of products.
 * @param {Record<string, any>[]} nodes The page's JSON-LD.
 */
function offersGoods(nodes) {
  const site = Hosts.site(location.hostname);
  const { buy, products } = readControls(site);
  return buy || products.size >= MANY || hasBuyForm(site) || hasOfferMarkup(nodes, site);
}

/** Find up to MANY prices that stand on their own, as on a price tag and not in a sentence. */
function priceTags() {
  /** @type {Set<Element>} */
  const tags = new Set();
  for (const node of textNodes()) {
    if (tags.size >= MANY) break;
    if (node.length > 200 || !/[1-9]/.test(node.data)) continue;
    // The sign and the figure are often in neighbouring elements.
    const tag = /^[\s\d.,]+$/.test(node.data) ? node.parentElement?.parentElement : node.parentElement;
    const holders = [node.parentElement, tag && tag.childElementCount <= MANY ? tag : null];
    const holder = holders.find((each) => {
      const words = plainText(each?.textContent);
      return words.length < 40 && pricePattern().test(words);
    });
    if (holder && !holder.closest("pre, code")) tags.add(holder);
  }
  return [...tags];
}

/** @param {Partial<Record<keyof SHOP_WEIGHTS, boolean>>} signals */
function shopScore(signals) {
  return Object.entries(SHOP_WEIGHTS).reduce(
    (sum, [name, weight]) => sum + (Reflect.get(signals, name) ? weight : 0),
    0,
  );
}

/**
 * Collect the signals, cheapest first, and stop as soon as the rest could not make this a shop page.
 * @param {Record<string, any>[]} nodes The page's JSON-LD.
 * @param {boolean} editorial
 * @returns {Partial<Record<keyof SHOP_WEIGHTS, boolean>>}
 */
function shopSignals(nodes, editorial) {
  const cartWidget = hasCartWidget();
  if (editorial && !cartWidget && !nodes.some(isProduct)) return { editorial };

  const site = Hosts.site(location.hostname);
  const offerMarkup = hasOfferMarkup(nodes, site);
  const address = addressText();
  const controls = readControls(site);
  const cart = cartWidget || controls.cart;
  const frontPage = FRONT_PAGE.test(location.pathname);
  const signals = {
    buyControl: controls.buy || hasBuyForm(site),
    offerMarkup,
    quantity: selectFirst('form input:is([name="qty"], [name="quantity"]):not([type="hidden"])') !== null,
    cart,
    cartPage: ADDRESS_WORDS.cart.test(address),
    productLinks: controls.products.size >= MANY,
    shopAddress:
      ADDRESS_WORDS.product.test(address) ||
      /(?:^|\/)(?:shop|store|boutique|tienda)[./]/.test(location.hostname + location.pathname),
    serviceLinks: controls.services.size >= 2,
    shopSoftware: selectFirst(SHOP_SOFTWARE) !== null,
    sorting: controls.sorting,
    frontPage: frontPage && (cart || controls.products.size >= MANY),
    sharedAsArticle: !offerMarkup && metaContent("og:type") === "article",
    editorial: editorial && !((offerMarkup || frontPage) && cart && controls.buy),
  };
  if (shopScore(signals) <= 0) return signals;

  const tags = priceTags();
  return {
    ...signals,
    price: tags.length > 0,
    manyPrices: tags.length >= MANY,
    productLinks:
      signals.productLinks || tags.filter((tag) => tag.closest('[class*="product" i]:not(body)')).length >= MANY,
  };
}

/**
 * @param {Record<string, any>[]} nodes The page's JSON-LD.
 * @param {boolean} editorial
 */
function looksLikeShop(nodes, editorial) {
  const host = location.hostname;
  // A marketplace's other hosts serve its documentation, forums and cloud.
  const isStorefront =
    Hosts.marketplace(host) !== null &&
    /^(?:(?:www|m|smile|cart|[a-z]{2})\.)?$/.test(host.replace(Hosts.site(host), ""));
  return isStorefront || shopScore(shopSignals(nodes, editorial)) >= SHOP_SCORE;
}
