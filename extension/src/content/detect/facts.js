// An order's number, date and total as the page prints them. The background makes sense of the text.
/* global wording, plainText, metaContent */
/* exported platformValue, printedTotal, printedNumber, printedDate, pageCurrency */

/**
 * The first value that one of a platform's selectors or script patterns finds.
 * @param {(string | RegExp)[] | undefined} places
 * @param {RegExp} [shape] What the value must contain.
 */
function platformValue(places, shape = /./) {
  for (const place of places ?? []) {
    const found =
      typeof place === "string"
        ? [...document.querySelectorAll(place)].map((element) => element.textContent)
        : [...document.scripts].map((script) => place.exec(script.text)?.[1]);
    const value = found.map(plainText).find((text) => shape.test(text));
    if (value) return value;
  }
  return undefined;
}

/**
 * The sum that follows a total's label, on its line or the next few, leaving out the tax that it includes.
 * @param {string[]} pieces
 */
function sumAfterLabel(pieces) {
  let code = "";
  for (const [place, piece] of pieces.entries()) {
    const bare = piece.replace(/\((?![a-z]{3}\))[^)]*\)/g, "").trim();
    const [before, note] = bare.split(wording().includedTax);
    if (wording().price.test(`${code} ${before}`)) return `${code} ${before}`;
    // "Total incl. 19% VAT 59.90 €" ends in the total, and "including 9.56 € in taxes" does not.
    const last =
      place === 0 &&
      note
        ?.split(/(?:vat|tax(?:es)?|mwst|ust|tva|iva|shipping|versand\w*)\b\.?/)
        .slice(1)
        .pop();
    if (last && wording().price.test(last)) return last;
    if (/^[a-z]{3}$/.test(before)) code = before;
    else if (place > 0 && before) break;
  }
  return undefined;
}

/**
 * The last sum labelled as the grand total or, failing that, as a total.
 * @param {string[]} lines
 */
function printedTotal(lines) {
  for (const label of [wording().grandTotal, wording().total]) {
    for (let place = lines.length - 1; place >= 0; place--) {
      const line = lines[place];
      if (!label.test(line) || wording().partialTotal.test(line.replace(/\(\d+ \w+\)/, "").split(/\d/)[0])) continue;
      const sum = sumAfterLabel([line.replace(label, ""), ...lines.slice(place + 1, place + 4)]);
      // The emptied cart in the page's frame has a total too.
      if (sum && /[1-9]/.test(sum)) return sum;
    }
  }
  return undefined;
}

/**
 * What follows each use of a label, up to the end of the next line.
 * @param {string[]} lines
 * @param {RegExp} label
 */
function afterLabel(lines, label) {
  return lines.flatMap((line, place) => {
    const found = label.exec(line);
    return found ? [`${line.slice(found.index + found[0].length)} ${lines[place + 1] ?? ""}`] : [];
  });
}

/** @param {string[]} lines */
function printedNumber(lines) {
  const number = /^(?:[ :#.]|is\b|ist\b|lautet|est\b|es\b|le\b|el\b)*((?=[\w/-]*\d)[a-z\d][\w/-]{2,39})/;
  return afterLabel(lines, wording().numberLabel)
    .map((text) => number.exec(text)?.[1])
    .find(Boolean);
}

/** @param {string[]} lines */
function printedDate(lines) {
  const startsWithDate = /^[ :]*(?:[^\d ,]+,? ){0,2}\d{1,4}(?!\d)/;
  return afterLabel(lines, wording().dateLabel)
    .find((text) => startsWithDate.test(text) && !/deliver|arriv|liefer|livr|entrega/.test(text.split(/\d/)[0]))
    ?.slice(0, 40);
}

/** The currency that the page declares, which tells what its "$" or "kr" is. */
function pageCurrency() {
  return (
    metaContent("product:price:currency") ||
    metaContent("og:price:currency") ||
    platformValue([/["']?(?:currency_?code|priceCurrency|active)["']?\s*:\s*["']([a-z]{3})["']/i])
  );
}
