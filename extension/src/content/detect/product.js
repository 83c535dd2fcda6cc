// Reads which product a shop page offers. The background uses it for an order whose own pages name no item.
// Nothing here lays the page out.
/* global selectAll, spacedText, metaContent, schemaNodes, isProduct, isBuyButton, BUTTONS */
/* exported offeredProduct, addedProduct */

/** @typedef {{name: string, price?: string}} Product */

/** A product's page may repeat its button in a bar, and offer "Buy now" too. A list of products has more. */
const MOST_BUY_BUTTONS = 3;

/**
 * Return the page's one product, as its markup names it.
 * @param {Record<string, any>[]} nodes The page's JSON-LD.
 * @returns {Product | undefined}
 */
function markedProduct(nodes) {
  const products = nodes.filter((node) => isProduct(node) && typeof node.name === "string");
  if (new Set(products.map(({ name }) => name)).size === 1) {
    const [offer] = [products[0].offers].flat();
    const price = offer?.price ?? [offer?.priceSpecification].flat()[0]?.price;
    return { name: withoutEntities(products[0].name), price: price ? String(price) : undefined };
  }
  const headed = /^(?:og:)?product(?:\.item)?$/.test(metaContent("og:type")) ? headedProduct() : undefined;
  return headed && { ...headed, price: metaContent("product:price:amount") || metaContent("og:price:amount") };
}

/**
 * Return the page's heading, which may be a product's name. The title must repeat it, since a single-page shop keeps
 * the headings of other pages, hidden.
 * @returns {Product | undefined}
 */
function headedProduct() {
  const headings = selectAll("h1").map((heading) => spacedText(heading.textContent));
  const name = headings.find((text) => text && spacedText(document.title).includes(text));
  return name ? { name } : undefined;
}

/**
 * Return what the page may offer. A mere heading does no harm, as it counts only if an order's summary repeats it.
 * @param {Record<string, any>[]} nodes The page's JSON-LD.
 */
function offeredProduct(nodes) {
  return markedProduct(nodes) ?? headedProduct();
}

/** Return what a press on a buy button has put in the cart, or undefined if the page offers several products. */
function addedProduct() {
  const buttons = selectAll(BUTTONS).filter(isBuyButton);
  return buttons.length <= MOST_BUY_BUTTONS ? offeredProduct(schemaNodes()) : undefined;
}

/**
 * Decode a name such as "Salt &amp; Pepper", which shop programs often write into JSON-LD as if it were HTML.
 * @param {string} name
 */
function withoutEntities(name) {
  if (!name.includes("&")) return spacedText(name);
  return spacedText(new DOMParser().parseFromString(name.replaceAll("<", "&lt;"), "text/html").body.textContent);
}
