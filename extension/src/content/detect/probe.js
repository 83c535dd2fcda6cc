// A cheap test on every page, which decides whether to load the scripts that read shops, checkouts and confirmations.
// A wrong yes costs some milliseconds and a wrong no costs the card, so any one sign will do. Nothing here lays the
// page out. A page that follows a shop's in the same tab is read whatever it shows; see `isOnTrail`.
/* exported isShell, mayBeShop, probedRoots, shadowRootsIn */

/**
 * Programmers name things in English, whatever language the shop speaks. Grouped by tag, so that most elements are
 * passed over at once.
 */
const SHOP_MARKUP = `[class*="cart" i], [class*="basket"], [id*="cart"],
  [itemtype]:is([itemtype$="/Product"], [itemtype$="/Order"]),
  form:is([action*="cart"], [action*="basket"], [action*="checkout"]),
  meta:is([content^="product"], [content="og:product"]),
  input:is([autocomplete*="cc-number"], [autocomplete*="address"], [name*="postcode" i], [name*="billing" i]),
  a:is([href*="cart"], [href*="basket"], [href*="warenkorb"], [href*="panier"], [href*="carrito"], [href*="cesta"],
    [href*="carrello"], [href*="carrinho"], [href*="winkel"], [href*="koszyk"], [href*="kosik"], [href*="varukorg"],
    [href*="kurv"], [href*="sepet"])`;

/** Words in a shop's addresses. They are plain strings, since compiling a pattern takes longer than searching. */
const PROBED_WORDS = `checkout check-out order cart basket payment thank success confirm receipt cosummary kassa kasse
  bestell pedido gracias ordine grazie afrekenen bedankt obrigad zamowienie dziekujemy kvittering objednavk dekujeme
  odeme siparis`.split(/\s+/);
/** These are also the beginnings of common words. */
const PROBED_WHOLE_WORDS = ["dank", "danke", "commande", "merci", "/tak", "/tack"];

/** A page with fewer elements than this may be the shell of an application that draws itself in shadow roots. */
const SHELL_ELEMENTS = 100;

/**
 * Return the open shadow roots below a node, nested ones included.
 * @param {ParentNode} parent
 * @returns {ShadowRoot[]}
 */
function shadowRootsIn(parent) {
  const roots = [];
  for (const { shadowRoot } of parent.querySelectorAll("*")) {
    if (shadowRoot) roots.push(shadowRoot, ...shadowRootsIn(shadowRoot));
  }
  return roots;
}

function isShell() {
  return !document.body?.getElementsByTagName("*")[SHELL_ELEMENTS];
}

/** Return the document and, if it is only a shell, its shadow roots. Finding them on every page would cost too much. */
function probedRoots() {
  return [document, ...(isShell() ? shadowRootsIn(document) : [])];
}

function hasShopAddress() {
  const address = (location.hostname + location.pathname + location.search + location.hash).toLowerCase();
  return (
    PROBED_WORDS.some((word) => address.includes(word)) ||
    PROBED_WHOLE_WORDS.some((word) => address.includes(word) && new RegExp(`${word}\\b`).test(address))
  );
}

function hasShopData() {
  for (const script of document.querySelectorAll('script[type="application/ld+json"]')) {
    if (/[/:"](?:Product|ProductGroup|Order)"/.test(script.textContent ?? "")) return true;
  }
  return false;
}

/**
 * Whether there is a short text that is mostly a price. A price inside a sentence or code does not count.
 * @param {Document | ShadowRoot} root
 */
function hasPriceTag(root) {
  const price = /^\D{0,16}\d[\d\s.,'-]*\D{0,12}$/;
  const currency =
    /[$£¥฿₡-₿円元원￡￥]|zł|Kč|лв|руб|грн|(?<![a-zA-Z])(?:kr|F[tT]|lei|Fr|Rs|TL|EUR|USD|GBP|CHF|[SND][EOK]K|PLN|CZK)\b/;
  const walker = document.createTreeWalker(root === document ? document.body : root, NodeFilter.SHOW_TEXT);
  for (let count = 0; count < 1500 && walker.nextNode(); count++) {
    const node = /** @type {Text} */ (walker.currentNode);
    if (node.length > 120 || !currency.test(node.data)) continue;
    // The sign and the figure are often in neighbouring elements.
    const texts = [node, node.parentNode, node.parentNode?.parentNode].map((each) => each?.textContent?.trim() ?? "");
    if (texts.some((text) => price.test(text))) return true;
  }
  return false;
}

function mayBeShop() {
  if (!document.body) return false;
  if (hasShopAddress() || hasShopData()) return true;
  return probedRoots().some((root) => root.querySelector(SHOP_MARKUP) !== null || hasPriceTag(root));
}
