// The scripts that read a page, in the order in which the background loads them once the probe asks for it.

const LANGUAGES = ["en", "de", "fr", "es", "it", "nl", "pt", "pl", "sv", "da", "cs", "tr", "ja", "others"];
const ORDER_READERS = [
  "platforms",
  "schema",
  "facts",
  "totals",
  "currency",
  "forms",
  "other-forms",
  "status",
  "items",
  "payment",
  "way",
  "checkout",
  "next-page",
  "confirmation",
];

export const DETECTION_SCRIPTS = [
  ...["hosts", "dom", "wording"],
  ...LANGUAGES.map((language) => `words/${language}`),
  ...["addresses", "prices", "seller-record", "sellers", "shop", "product"],
  ...ORDER_READERS.map((name) => `order/${name}`),
  ...["page", "watch"],
].map((name) => `content/detect/${name}.js`);
