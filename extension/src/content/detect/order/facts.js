// Reads an order's number and date as the page prints them. The background makes sense of the text.
/* global wording, pricePattern, plainText, isShown, selectAll, textNodes, markupName, orderInAddress */
/* exported platformValue, printedNumber, asPrinted, showsFigure, printedDate */

/**
 * Return the first value that one of a platform's selectors or script patterns finds.
 * @param {(string | RegExp)[] | undefined} places
 * @param {RegExp} [shape] What the value must contain.
 */
function platformValue(places, shape = /./) {
  for (const place of places ?? []) {
    const found =
      typeof place === "string"
        ? selectAll(place).map((element) => element.textContent)
        : [...document.scripts].map((script) => place.exec(script.text)?.[1]);
    const value = found.map(plainText).find((text) => shape.test(text));
    if (value) return value;
  }
  return undefined;
}

/**
 * Return what follows each use of a label, up to the end of the next line.
 * @param {string[]} lines
 * @param {RegExp} label
 */
function afterLabel(lines, label) {
  return lines.flatMap((line, place) => {
    const found = label.exec(line);
    return found ? [`${line.slice(found.index + found[0].length)} ${lines[place + 1] ?? ""}`] : [];
  });
}

/**
 * Find the order number after its label, or in an element that is named for it.
 * @param {string[]} lines
 */
function printedNumber(lines) {
  // The number must not be the start of a price, a date or a time.
  const number = String.raw`((?=[\w/-]*\d)[a-z\d][\w/-]{0,39})(?![\w/-]|[.,:]\d)`;
  const labelled = afterLabel(lines, wording("numberLabel")).map((text) => RegExp(`^[ :#.]*${number}`).exec(text));
  const marked = selectAll('[class*="order" i], [id*="order" i], [data-testid*="order" i]')
    .filter((each) => /(?<![a-z])order-?(?:number|no|nr|id|ref|reference|code)(?![a-z])/.test(markupName(each)))
    .filter(isShown)
    .map((each) => RegExp(`^\\D{0,40}?(?<![a-z])${number}\\D{0,12}$`).exec(plainText(each.textContent)));
  // A page with several different numbers is a list of orders.
  const isOne = new Set(marked.flatMap((found) => found?.[1] ?? [])).size === 1;
  return [...labelled, ...(isOne ? marked : [])].find(Boolean)?.[1] ?? printedCode(lines);
}

/**
 * Find an order code that may have no digit. It is written in capitals after its label, or stands both in the address
 * and in a heading.
 * @param {string[]} lines
 */
function printedCode(lines) {
  const labelled = afterLabel(lines, wording("numberLabel"))
    .flatMap((text) => /^ ?[:#] ?([a-z]{5,12})(?![\w-])/.exec(text)?.[1] ?? [])
    .find((code) => asPrinted(code) === code.toUpperCase());
  const code = orderInAddress();
  const isInHeading = code && selectAll("h1, h2, h3").some((each) => each.textContent?.includes(code) && isShown(each));
  return labelled ?? (isInHeading ? code.toLowerCase() : undefined);
}

/**
 * Give an order number the capitals that it has on the page. The readers work on lower-case text.
 * @param {string} number
 */
function asPrinted(number) {
  const pattern = new RegExp(`(?<!\\w)${number.replace(/\W/g, "\\$&")}(?!\\w)`, "i");
  for (const { data, parentElement } of textNodes()) {
    const found = pattern.exec(data);
    if (found && parentElement && isShown(parentElement)) return found[0];
  }
  return number;
}

/**
 * Whether a figure is set off as order numbers are: in a heading, in bold, or after "#" or a colon. It may be some
 * other number, so it never serves to know an order again.
 * @param {string[]} lines
 */
function showsFigure(lines) {
  const figure = /(?<![\w.,/+-]|\d )(?!(?:19|20)\d\d\b)[a-z]{0,5}-?\d{4,9}(?:[a-z-][\w-]*)?(?![\w/]|[.,: ]\d)/;
  const setOff = selectAll("h1, h2, p :is(strong, b)")
    .filter(
      (each) => !each.closest("a, nav, footer, address, body > header") && !each.querySelector("a") && isShown(each),
    )
    .map((each) => plainText(each.textContent));
  const labelled = lines.flatMap((line) => /^[^\d:]{3,40}: ?(\S+)$/.exec(line)?.[1] ?? []);
  return (
    lines.some((line) => /(?:^| )[#№] ?[a-z]{0,5}-?\d{2,}/.test(line)) ||
    [...setOff, ...labelled].some((text) => figure.test(text) && !pricePattern().test(text))
  );
}

/** @param {string[]} lines */
function printedDate(lines) {
  const startsWithDate = /^[ :]*(?:[^\d ,]+,? ){0,2}\d{1,4}(?!\d)/;
  return afterLabel(lines, wording("dateLabel"))
    .find((text) => startsWithDate.test(text) && !/deliver|arriv|liefer|livr|entrega/.test(text.split(/\d/)[0]))
    ?.slice(0, 40);
}
