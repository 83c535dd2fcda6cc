// Reads what a marketplace states about the seller of the product on the page. The figures are found by their form, in
// any language, and only inside the seller's own box: the rest of the page advertises other sellers with theirs.
/* global plainText */
/* exported sellerRecord */

/** Each marketplace's boxes about this product's seller, in today's layout and in older ones. */
const RECORD_BOXES = {
  ebayCard: ".x-sellercard-atf, .ux-seller-section, .si-content, .mbg, #si-fb",
  ebayStore: ".x-store-information__highlights, .d-stores-info-categories__container__info",
  etsyCard: "[data-seller-cred]",
  /** The older layout has the sales above the price. The stars beside them may be the product's, and are not read. */
  etsyOlder: "#listing-page-cart",
};

/** A count such as "73824", "73.824", "296K" or "1,3 Tsd.". The groups hold the figure, thousands and millions. */
const RECORD_COUNT = String.raw`(\d+(?:[.,' ]\d+)*) ?(?:(k|tsd|tys|mil|mila)|(m|mio|mln))?\b\.?\+?`;
const SALES_WORDS = "sales?|verkauf|verkäufe|ventes?|ventas?|vendit[ae]|verkoop|verkopen|vendas?|transakcj[aei]";

/** Patterns over the text that `boxText` gives. A figure must begin its part, so that one in a name does not count. */
const RECORD_FORMS = {
  ratings: String.raw`\| \([ |]*${RECORD_COUNT}[ |]*\)`,
  percent: String.raw`\| (\d{1,3}(?:[.,]\d)?) ?%`,
  stars: String.raw`\| ([1-5][.,]\d) \|`,
  sales: String.raw`\| ${RECORD_COUNT}[ |]+(?:${SALES_WORDS})\b`,
  /** Any count but a percentage. */
  other: String.raw`\| (?![\d., ]+%)${RECORD_COUNT}`,
};

/**
 * Return the text of some boxes, with a bar before each part. The seller's name is left out, since the seller chooses
 * it and could make it look like a record.
 * @param {string} selector
 * @param {string} name as `plainText` gives it
 */
function boxText(selector, name) {
  const parts = [];
  for (const box of document.querySelectorAll(selector)) {
    const walker = document.createTreeWalker(box, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
      if (!walker.currentNode.parentElement?.closest("script, style"))
        parts.push(plainText(walker.currentNode.textContent));
    }
  }
  return parts.flatMap((part) => (part && part !== name ? `| ${part} ` : [])).join("");
}

/**
 * @param {"ratings" | "sales" | "other"} form
 * @param {string} text
 */
function countIn(form, text) {
  const [, figure, thousands, millions] = new RegExp(RECORD_FORMS[form]).exec(text) ?? [];
  if (!figure) return undefined;
  if (!thousands && !millions) return Number(figure.replace(/\D/g, ""));
  return Math.round(parseFloat(figure.replace(",", ".")) * (thousands ? 1e3 : 1e6));
}

/**
 * @param {"percent" | "stars"} form
 * @param {string} text
 */
function scoreIn(form, text) {
  const figure = new RegExp(RECORD_FORMS[form]).exec(text)?.[1];
  return figure ? Number(figure.replace(",", ".")) : undefined;
}

/** @type {Record<string, (name: string) => SellerRecord>} */
const RECORD_READERS = {
  ebay(name) {
    const [card, store] = [boxText(RECORD_BOXES.ebayCard, name), boxText(RECORD_BOXES.ebayStore, name)];
    // The share covers the last twelve months, and eBay prints 0% for a seller who had no rating in them.
    const positive = scoreIn("percent", card + store) || undefined;
    return { positive, ratings: countIn("ratings", card), sold: countIn("other", store) };
  },
  etsy(name) {
    const card = boxText(RECORD_BOXES.etsyCard, name);
    const sold = countIn("sales", card) ?? countIn("sales", boxText(RECORD_BOXES.etsyOlder, name));
    return { stars: scoreIn("stars", card), ratings: countIn("ratings", card), sold };
  },
};

/**
 * Return the record of the seller whose product the page shows. It is empty if the page states none.
 * @param {string} marketplace
 * @param {string} name the seller's, as `plainText` gives it
 * @returns {SellerRecord}
 */
function sellerRecord(marketplace, name) {
  return RECORD_READERS[marketplace]?.(name) ?? {};
}
