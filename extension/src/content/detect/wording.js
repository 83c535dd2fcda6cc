// Matches text against the word tables in words/. Words only help: every reader also has rules that need none.
/* exported WORDS, anyPattern, wording, states, isReadLanguage */

/**
 * What shops write in one language, as patterns over the text that `plainText` gives. `\b` knows only a to z.
 * @typedef {object} WordTable
 * @property {RegExp} buy A control that puts goods in the cart.
 * @property {RegExp} cart A link to the cart.
 * @property {RegExp} sorting An option to sort by price.
 * @property {RegExp} pay The button that places the order.
 * @property {RegExp} checkoutTitle The whole name of a checkout.
 * @property {RegExp} thanks A sentence which says that the order is placed.
 * @property {RegExp} thanksHeading Thanks that count only as a heading, since a checkout's row of steps has these words
 *   too.
 * @property {RegExp} bareThanks A plain "thank you", which counts only beside an order number.
 * @property {RegExp} failure
 * @property {RegExp} unpaid
 * @property {RegExp} fulfilled Says that the order was shipped or delivered, so it is probably an old one.
 * @property {RegExp} condition A word such as "if", which makes the statement after it hypothetical.
 * @property {RegExp} [proviso] A condition after the statement: "order is cancelled if we get no payment".
 * @property {RegExp} numberLabel All that stands before an order number.
 * @property {RegExp} dateLabel
 * @property {RegExp} grandTotal
 * @property {RegExp} total
 * @property {RegExp} partial Makes a total a part of the sum: subtotal, before tax, discount.
 * @property {RegExp} charge Tax and shipping, whose total is a part too unless they are `included`.
 * @property {RegExp} included
 * @property {RegExp} soldBy
 * @property {RegExp} quantity The label of an item's count.
 * @property {RegExp} priceLabel The whole label of an item's price.
 * @property {RegExp} paymentLabel All that stands before the name of the way in which an order is paid.
 * @property {RegExp} paidByCard This and the following are names of ways to pay; see order/payment.js.
 * @property {RegExp} paidByPaypal
 * @property {RegExp} paidByKlarna
 * @property {RegExp} paidByDebit Direct debit.
 * @property {RegExp} paidByTransfer
 * @property {RegExp} paidByOther Cash on delivery, a cheque or an invoice.
 * @property {RegExp} donation In a heading, or in an address whose hyphens are made spaces.
 * @property {RegExp} cartPath This and the following are words in addresses; see addresses.js.
 * @property {RegExp} checkoutPath
 * @property {RegExp} donePath
 * @property {RegExp} confirmPath
 * @property {RegExp} failurePath
 * @property {RegExp} accountPath
 */

/** @type {Record<string, Partial<WordTable>>} By language code. */
const WORDS = {};

/** @type {Map<keyof WordTable, RegExp>} */
const joinedWords = new Map();

/** @param {(RegExp | undefined)[]} patterns */
function anyPattern(...patterns) {
  return new RegExp(patterns.flatMap((pattern) => pattern?.source ?? []).join("|") || "(?!)");
}

/**
 * Return one pattern for an entry in all the tables, since pages often declare the wrong language.
 * @param {keyof WordTable} kind
 */
function wording(kind) {
  const joined = joinedWords.get(kind) ?? anyPattern(...Object.values(WORDS).map((table) => table[kind]));
  joinedWords.set(kind, joined);
  return joined;
}

/**
 * Whether some sentence states this as a fact. Each language is asked alone: Italian's "if" is Spanish's "itself".
 * @param {string[]} lines
 * @param {"thanks" | "failure" | "unpaid" | "fulfilled"} kind
 */
function states(lines, kind) {
  return lines
    .filter((line) => wording(kind).test(line))
    .flatMap((line) => line.split(/(?<=[.!?]) |(?<=。)/))
    .filter((sentence) => !sentence.endsWith("?"))
    .some((sentence) =>
      Object.values(WORDS).some(({ [kind]: pattern, condition, proviso }) => {
        const found = pattern?.exec(sentence);
        if (!found || condition?.test(sentence.slice(0, found.index + found[0].length))) return false;
        return !proviso?.test(sentence.slice(found.index));
      }),
    );
}

/** Whether the page is in a language in which we would understand thanks or a failure. */
function isReadLanguage() {
  const [language] = (document.documentElement.lang || "en").toLowerCase().split(/[-_]/);
  return WORDS[language]?.failure !== undefined;
}
