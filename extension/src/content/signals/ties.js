// Counts a shop's social profiles and the outside services that it uses. A throwaway shop has few of either.
/* exported readTies */

/** Of each kind of element, this many are read from the start of the page and as many from its end. */
const TIE_LIMITS = { links: 600, resources: 150, scripts: 60, scriptLength: 4000 };

/** Services by what they do. A name covers its subdomains, and one without an ending covers every ending. */
const TIE_SERVICES = {
  reviews: `trustpilot trustedshops etrusted.com judge.me yotpo.com loox.io stamped.io okendo.io reviews.io reviews.co.uk
    ekomi feefo.com bazaarvoice.com powerreviews.com shopperapproved.com bbb.org sitejabber.com resellerratings.com
    kiyoh avis-verifies.com verified-reviews provenexpert.com shopvote.de shopauskunft.de junip.co fera.ai trustspot.io
    yelp webwinkelkeur.nl thuiswinkel.org heureka opineo.pl ceneo.pl feedaty.com productreview.com.au`,
  statistics: `googletagmanager.com google-analytics.com clarity.ms hotjar.com matomo.cloud plausible.io segment.com
    adobedtm.com tiqcdn.com etracker`,
  advertising: `facebook.net doubleclick.net googleadservices.com bat.bing criteo analytics.tiktok.com ct.pinterest.com
    s.pinimg.com adroll.com dwin1.com shareasale.com ads-twitter.com sc-static.net licdn.com taboola.com outbrain.com
    goaffpro.com`,
  newsletter: `klaviyo.com chimpstatic.com list-manage.com omnisend.com omnisnippet1.com attn.tv privy.com mailerlite.com
    sendinblue.com brevo.com sibforms.com ctctcdn.com constantcontact.com hs-scripts.com hsforms postscript.io
    dotdigital.com listrakbi.com cleverreach`,
  consent: `cookielaw.org onetrust.com cookiebot usercentrics.eu cdn-cookieyes.com cookieyes.com iubenda.com termly.io
    privacy-center.org consentmanager osano.com cookie-script.com axept.io cookiefirst.com`,
  chat: `tawk.to gorgias zdassets.com zendesk.com livechatinc.com tidio intercom.io crisp.chat freshchat.com olark.com
    reamaze.com helpscout.net userlike.com smartsuppchat.com`,
  payment: `paypal.com paypalobjects.com klarna klarnaservices.com stripe.com affirm.com afterpay.com sezzle.com
    authorize.net shop.app payments-amazon.com mollie.com adyen.com`,
};
const SOCIAL_HOST =
  /^(?:(?:www|m|web|[a-z]{2}(?:-[a-z]{2})?)\.)?(?:(?:facebook|instagram|twitter|x|youtube|tiktok|linkedin)\.com|pinterest(?:\.[a-z]{2,3})+)$/;
/** Share buttons, players and notices, and the profiles of the shop programs, to which their themes link at first. */
const NO_PROFILE =
  /^\/(?:$|@?(?:sharer?|sharearticle|sharing|intent|dialog|home|pin|tr|s|embed|iframe_api|player_api|subscribe_embed|watch|plugins|policy|policies|privacy|legal|about|help|login|shopify|wix|wixstudio|squarespace|prestashop|woocommerce)(?:[/.]|$))/;
const ABSOLUTE_ADDRESS = /(?:^\s*|https?:)\/\/([a-z0-9.-]+)(\/[^\s"'<>?#\\]*)?/g;
/** A profile carries the shop's name if the two share this many letters in a row. */
const SHARED_LETTERS = 5;

/** @type {Map<string, string> | undefined} */
let serviceKinds;

/** @param {string} host */
function serviceAt(host) {
  serviceKinds ??= new Map(
    Object.entries(TIE_SERVICES).flatMap(([kind, names]) => names.split(/\s+/).map((name) => [name, kind])),
  );
  const stem = host.replace(/(?:\.com?)?\.[a-z]+$/, "");
  for (let name of [host, stem]) {
    for (; name; name = name.replace(/^[^.]*\.?/, "")) if (serviceKinds.has(name)) return serviceKinds.get(name);
  }
  return undefined;
}

/**
 * @template {Element} Found
 * @param {ArrayLike<Found>} elements
 * @param {number} count
 */
function bothEnds(elements, count) {
  const { length } = elements;
  return Array.from(
    { length: Math.min(length, 2 * count) },
    (_, place) => elements[place < count ? place : length - 1 - (place - count)],
  );
}

/** The addresses that the page links to or loads, and its small scripts, in which services are loaded by name. */
function addressTexts() {
  const links = bothEnds(document.links, TIE_LIMITS.links).map((link) => link.getAttribute("href") ?? "");
  const resources = ["script[src], iframe[src]", "link[href]", "img[src]"]
    .flatMap((selector) => bothEnds(document.querySelectorAll(selector), TIE_LIMITS.resources))
    .map((resource) => resource.getAttribute("src") ?? resource.getAttribute("href") ?? "");
  const scripts = bothEnds(document.querySelectorAll("script:not([src])"), TIE_LIMITS.scripts).flatMap(
    ({ firstChild: text }) =>
      text instanceof Text && text.length <= TIE_LIMITS.scriptLength ? text.data.replaceAll("\\/", "/") : [],
  );
  return { addresses: [...links, ...resources].map((address) => address.slice(0, 200)), scripts };
}

/**
 * @param {string} path of a profile
 * @param {string} shopHost
 */
function carriesName(path, shopHost) {
  const handle = path.replace(/[^a-z0-9]/g, "");
  const labels = shopHost.replace(/^(?:www|shop|store)\./, "").replaceAll("-", "");
  const name = labels.split(".")[0];
  const starts = Array.from({ length: Math.max(1, name.length - SHARED_LETTERS + 1) }, (_, start) => start);
  return starts.some((start) => handle.includes(name.slice(start, start + SHARED_LETTERS)));
}

/**
 * How many addresses the page holds, and how many different ones of each kind.
 * @param {string} shopHost
 * @returns {Record<string, number>}
 */
function readTies(shopHost) {
  const { addresses, scripts } = addressTexts();
  const [hosts, profiles] = [new Set(), new Set()];
  for (const text of new Set([...addresses, ...scripts])) {
    if (!text.includes("//") || text.startsWith(`https://${shopHost}/`)) continue;
    for (const [, host, path = "/"] of text.toLowerCase().matchAll(ABSOLUTE_ADDRESS)) {
      if (!SOCIAL_HOST.test(host)) hosts.add(host);
      else if (!NO_PROFILE.test(path)) profiles.add(path);
    }
  }
  const kinds = [...hosts].map(serviceAt);
  return {
    addresses: addresses.length,
    profiles: profiles.size,
    named_profiles: [...profiles].filter((path) => carriesName(path, shopHost)).length,
    ...Object.fromEntries(Object.keys(TIE_SERVICES).map((kind) => [kind, kinds.filter((is) => is === kind).length])),
  };
}
