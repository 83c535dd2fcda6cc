// Finds out who is selling on a marketplace's product page or checkout.
/* global Hosts, wording, plainText, platformValue, sellerRecord */
/* exported productSeller, sellersOffer, checkoutSellers */

/**
 * @typedef {object} SellerRule
 * @property {RegExp} product Paths of product pages. Other pages link to many sellers, or name theirs in the address.
 * @property {string} [links] The links that name the seller of this very product, and not those of other offers.
 * @property {string} [field] A form field that holds the seller's id.
 * @property {RegExp} [data] How the page's scripts give the seller's id, for a listing whose box is empty.
 * @property {string[]} [card] Where the seller's name stands when there is no link.
 * @property {[RegExp, string][]} [forms] How a link gives the seller's id, and the path made from it; best first.
 * @property {boolean} [linksToUser] Buyers have profiles like the sellers', so a link elsewhere may be to the user's own.
 * @property {boolean} [isAlsoShop] The marketplace sells goods itself, so a page that names no seller may be its own offer.
 * @property {string[]} [own] The marketplace's own ids.
 * @property {string} [ownOffer] Where it names itself as the seller, in a country whose id we lack.
 */

/** @type {Record<string, SellerRule>} */
const SELLER_RULES = {
  amazon: {
    product: /\/(?:dp|gp\/product|gp\/aw\/d)\//,
    links: "#sellerProfileTriggerId, #merchant-info a, #merchantInfoFeature_feature_div a",
    field: "input#merchantID",
    isAlsoShop: true,
    forms: [[/[?&](?:seller|me)=([A-Z0-9]+)/i, "/seller/"]],
    own: `ATVPDKIKX0DER A3P5ROKL5A1OLE A3JWKAKR8XB7XF A1X6FK5RDHNB96 A11IL2PNWYJU7H A1AT7YVPFBWXBL A17D2BRD4YMT0X
      A3DWYIK6Y9EEQB AN1VRQENFRJN5 AVDBXBAVVSXLQ A1ZZFT5FULY4LN ANEGB3WVEVKZB A3Q3FYJVX702M2 A2R2221NX79QZP
      ANU9KP01APNAG A2QHQAREJ10JUZ A1UNQM1SR2CHM A2KKU8J8O8784X A2XPWB6MYN7ZDK A1ZVRGNO5AYLOV ACT6OAM3OSC9S`.split(
      /\s+/,
    ),
    ownOffer: "#merchant-info, #merchantInfoFeature_feature_div, #merchantInfoFeature_feature_div span",
  },
  ebay: {
    product: /^\/itm\//,
    links: '[class*="x-sellercard-atf"] a, .ux-seller-section a, .mbg a, #RightSummaryPanel a, .x-store-information a',
    card: [".x-sellercard-atf__info__about-seller .ux-textspans", ".x-sellercard-atf__info__about-seller"],
    data: /"sellerUserName":"([\w.*-]+)"/g,
    // A store's name differs from its owner's, and only some sellers have a store.
    forms: [
      [/\/usr\/([\w.*-]+)/, "/usr/"],
      [/[?&](?:_ssn|requested)=([\w.*-]+)/, "/usr/"],
      [/\/sch\/([\w.*-]+)\/m\.html/, "/usr/"],
      [/\/str\/([\w.-]+)/, "/str/"],
    ],
  },
  etsy: {
    product: /\/listing\/\d/,
    links: 'a[href*="/shop/"][href*="listing_id="], #listing-page-cart a, #desktop_shop_owners_parent a',
    forms: [[/\/shop\/(\w+)/, "/shop/"]],
  },
  aliexpress: {
    product: /^\/(?:item|i)\//,
    links: '[class*="store-detail"] a, a[class*="store-detail"], [class*="store-header"] a, [class*="store-info"] a',
    forms: [[/\/store\/(?:product\/[^/]+\/)?(\d+)/, "/store/"]],
  },
  vinted: {
    product: /^\/items\/\d/,
    links: 'a:has([data-testid="profile-username"])',
    forms: [[/^\/member\/(\d+)/, "/member/"]],
    linksToUser: true,
  },
  walmart: {
    product: /\/ip\//,
    links: '[data-testid="product-seller-info"] a',
    forms: [[/\/seller\/(\d+)/, "/seller/"]],
    isAlsoShop: true,
  },
  kleinanzeigen: {
    product: /^\/s-anzeige\//,
    links: "#viewad-contact a",
    forms: [
      [/^\/s-bestandsliste\.html.*[?&]userId=(\d+)/, "/user/"],
      [/^\/pro\/([\w.-]+)/, "/pro/"],
    ],
    linksToUser: true,
  },
  // On these the seller is not read. The card still says that a product page is some seller's offer.
  allegro: { product: /^\/(?:oferta|produkt|nabidka|ponuka|ajanlat)\// },
  depop: { product: /^\/products\/(?!create|edit)/ },
  leboncoin: { product: /^\/ad\/|\/\d+\.htm$/ },
  marktplaats: { product: /^\/[va]\// },
  mercadolibre: { product: /\/M[A-Z]{2}U?-?\d{6,}/ },
  mercadolivre: { product: /\/MLBU?-?\d{6,}/ },
  mercari: { product: /\/(?:item|shops\/product)\// },
  olx: { product: /^\/d\/|-\d{9,}$/ },
  poshmark: { product: /^\/listing\// },
  subito: { product: /-\d+\.htm$/ },
  temu: { product: /-g-\d+\.html$|\/goods\.html$/ },
  wallapop: { product: /^\/item\// },
  willhaben: { product: /^\/iad\/.*\/d\// },
};

/**
 * The sellers that some links name, in the best form that any of them has.
 * @param {SellerRule} rule
 * @param {string} selector
 * @returns {{url: string, name: string}[]}
 */
function linkedSellers(rule, selector) {
  const links = [...document.querySelectorAll(selector)]
    .filter((link) => link instanceof HTMLAnchorElement)
    .filter((link) => Hosts.marketplace(link.hostname) === Hosts.marketplace(location.hostname));
  for (const [pattern, path] of rule.forms ?? []) {
    /** @type {Map<string, {url: string, name: string}>} */
    const sellers = new Map();
    for (const link of links) {
      const id = pattern.exec(link.pathname + link.search)?.[1];
      if (id && !sellers.get(id.toLowerCase())?.name) {
        sellers.set(id.toLowerCase(), { url: sellerAddress(rule, path, id), name: plainText(link.textContent) });
      }
    }
    if (sellers.size) return [...sellers.values()];
  }
  return [];
}

/**
 * @param {SellerRule} rule
 * @param {string} path
 * @param {string} id
 */
function sellerAddress(rule, path, id) {
  return location.origin + (rule.own?.includes(id) ? "" : path + id);
}

/**
 * Whether the offer names the marketplace as its seller. Any other seller has a profile, whatever its name.
 * @param {SellerRule} rule
 */
function sellsItself({ ownOffer }) {
  if (!ownOffer || document.querySelector("#sellerProfileTriggerId")) return false;
  const itself = new RegExp(`(?:^|${wording("soldBy").source}) ?:? ?${Hosts.marketplace(location.hostname)}\\b`);
  return [...document.querySelectorAll(ownOffer)].some((offer) => itself.test(plainText(offer.textContent)));
}

/**
 * Return the seller's id if the page's scripts name exactly one seller.
 * @param {SellerRule} rule
 */
function idInScripts({ data }) {
  const found = data ? [...document.scripts].flatMap(({ text }) => [...text.matchAll(data)].map(([, id]) => id)) : [];
  return new Set(found).size === 1 ? found[0] : "";
}

/**
 * The seller that this page's address names or whose product it shows.
 * @returns {{url: string, name: string} | null}
 */
function productSeller() {
  const rule = SELLER_RULES[Hosts.marketplace(location.hostname) ?? ""];
  if (!rule?.links || !rule.forms) return null;
  if (!rule.product.test(location.pathname)) {
    for (const [pattern, path] of rule.forms ?? []) {
      const id = pattern.exec(location.pathname + location.search)?.[1];
      if (id) return { url: sellerAddress(rule, path, id), name: "" };
    }
    return null;
  }

  const name = platformValue(rule.card) ?? "";
  const [linked] = linkedSellers(rule, rule.links);
  if (linked) return { url: linked.url, name: name || linked.name };

  if (sellsItself(rule)) return { url: location.origin, name: "" };

  const field = rule.field && document.querySelector(rule.field)?.getAttribute("value");
  const id = field || (/^[\w.*-]+$/.test(name) ? name : idInScripts(rule));
  if (id) {
    const trigger = plainText(document.querySelector(rule.links)?.textContent);
    return { url: sellerAddress(rule, rule.forms[0][1], id), name: name || trigger };
  }
  // Layouts change. A page that links to just one seller is that seller's, unless the link may mean somebody else.
  const everyone = rule.isAlsoShop || rule.linksToUser ? [] : linkedSellers(rule, "a[href]");
  return everyone.length === 1 ? everyone[0] : null;
}

/**
 * Return what a product page says of its seller, or undefined if the page is no offer of a seller's.
 * @param {{url: string, name: string} | null} seller as `productSeller` found it
 * @returns {SellerRecord | undefined} empty where the seller or the record cannot be read
 */
function sellersOffer(seller) {
  const marketplace = Hosts.marketplace(location.hostname) ?? "";
  const rule = SELLER_RULES[marketplace];
  if (!rule?.product.test(location.pathname)) return undefined;
  if (seller && seller.url !== location.origin) return sellerRecord(marketplace, plainText(seller.name));
  return rule.isAlsoShop ? undefined : {};
}

/**
 * The sellers on a marketplace's checkout: by address where it links to them, and by the names that it prints.
 * @param {string[]} lines
 */
function checkoutSellers(lines) {
  const rule = SELLER_RULES[Hosts.marketplace(location.hostname) ?? ""];
  if (!rule?.forms || rule.linksToUser) return {};
  const soldBy = new RegExp(`(?:${wording("soldBy").source}) ?:? ?(.*)`);
  const names = lines.flatMap((line, place) => {
    const found = soldBy.exec(line);
    return found ? [found[1] || lines[place + 1]] : [];
  });
  return {
    sellers: linkedSellers(rule, "a[href]").map(({ url }) => url),
    sellerNames: [...new Set(names)],
  };
}
