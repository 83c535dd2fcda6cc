// A cheap test on every page, which decides whether to load the scripts that read shops, checkouts and confirmations.
// A wrong yes costs some milliseconds and a wrong no costs the card, so any one sign will do. Nothing here lays the
// page out. A page that follows a shop's in the same tab is read whatever it shows; see `isOnTrail`.
/* exported mayBeShop */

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

/** Whether the page has a short text that is mostly a price. A price inside a sentence or code does not count. */
function hasPriceTag() {
  const price = /^\D{0,16}\d[\d\s.,'-]*\D{0,12}$/;
  const currency =
    /[$£¥฿₡-₿円元원￡￥]|zł|Kč|лв|руб|грн|(?<![a-zA-Z])(?:kr|Ft|lei|Fr|Rs|TL|EUR|USD|GBP|CHF|[SND][EOK]K|PLN|CZK)\b/;
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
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
  return hasShopAddress() || document.querySelector(SHOP_MARKUP) !== null || hasShopData() || hasPriceTag();
}
