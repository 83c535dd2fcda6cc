// The pattern that finds a price in text of any language. The background reads its amount and currency.
/* global onDemand */
/* exported pricePattern */

const pricePattern = onDemand(() => {
  const codes = `usd eur gbp chf cad aud nzd sek nok dkk isk pln czk huf ron bgn rsd try rub uah jpy cny krw inr idr myr
    thb vnd sgd hkd twd mxn brl ars clp cop zar aed sar ils egp kwd qar bhd omr pkr bdt lkr ngn kes uyu kzt mdl mkd byn`.replace(
    /\s+/g,
    "|",
  );
  const word = (/** @type {string} */ words) => String.raw`(?<![a-zà-ɏа-я])(?:${words})(?![a-zà-ɏа-я])`;
  const code = word(codes);
  const short = word("kr|s?fr|rs|rp|rm|ksh|ft|lei|tl|zł|kč|лв|руб|грн|дин|ден");
  const currency = String.raw`(?:(?:${word("us|ca?|cdn|au?|nz|hk|sg?|mx|nt|r|uk|gb|jp|cn")} ?)?\p{Sc}|[円元원]|ر\.س|د\.إ|${code}|${short}\.?)`;
  const figure = String.raw`\d+(?:[.,']\d+| \d{3}(?!\d))*(?:[.,][-–—]+)?`;
  const before = String.raw`(?:${code} ?)?${currency} ?[-−]?${figure}(?: ?${code})?`;
  // In "2 $30" the sign is the next figure's, and "12€99" is one price.
  const after = String.raw`${figure}(?:€\d\d(?![\d.,])| ?${currency}(?!\d| \d+[.,]\d)(?: ?(?:${code}|${word("us|ca|au|gb")}))?)`;
  return new RegExp(`[-−]?(?:${before}|${after})`, "u");
});
