// Decides what a sentence of a shop's small print states. Each kind of statement has one rule for all languages, and
// each language has a table of words in words/. Nothing here touches the page.
/* global continentOf, continentsNamed, foldedText, isInEu, sentencesOf */
/* exported SMALL_PRINT_WORDS, statementsIn */

/**
 * One language's words, as patterns over the text that `foldedText` gives.
 * @typedef {object} SmallPrintWords
 * @property {RegExp} negation
 * @property {RegExp} condition Begins something that only may happen: "if", "should".
 * @property {RegExp} label A whole passage that names what the next one gives: "Delivery time".
 *
 * @property {RegExp} renewal Says by itself that payments repeat: "renews automatically", "until you cancel".
 * @property {RegExp} period "A month", "yearly", "every 30 days".
 * @property {RegExp} charge "Billed", "fee".
 * @property {RegExp} membership
 * @property {RegExp} trial A trial, or the word that leads from it to the full price: "then".
 * @property {RegExp} withOrder Ties something to the order: "by ordering", "you will be enrolled".
 * @property {RegExp} invitation Offers something that the user would have to choose: "join", "try".
 * @property {RegExp} optional "Subscribe and save", and the "one-time purchase" that is offered beside it.
 * @property {RegExp} instalment
 * @property {RegExp} newsletter
 *
 * @property {RegExp} sentFrom All that stands before the place that goods come from.
 * @property {RegExp} returnedTo All that stands before the place that returns go to.
 * @property {RegExp} destination Ends the place of origin: the "to" in "from China to Europe".
 * @property {Partial<Record<Continent, RegExp>>} places Names that the browser does not have, and inflected ones.
 *
 * @property {RegExp} delivery
 * @property {RegExp} otherPeriod What else a shop counts in days: returns, guarantees, storage.
 * @property {RegExp} sinceDelivery Follows a period that begins with the delivery: "of receipt".
 * @property {Record<keyof DAYS_IN, RegExp>} units
 *
 * @property {RegExp} noWithdrawal Denies the right of withdrawal by its legal name.
 * @property {RegExp} noReturns Denies it in everyday words.
 * @property {RegExp} limit Limits a refusal to some goods or cases: "for", "on", "after".
 * @property {RegExp} anyGoods Follows a `limit` that the law does not allow: "any order", "sale items".
 * @property {RegExp} exempt Goods and buyers for which the law gives no such right.
 *
 * @property {RegExp} transfer
 * @property {RegExp} only
 * @property {RegExp} payment
 * @property {RegExp} otherPayment Another way to pay, or a refund, which is a payment to the user.
 *
 * @property {Record<LinkedTopic, RegExp>} links The text or address of a link to a page of small print.
 */

/**
 * @typedef {object} Sentence
 * @property {string} text folded
 * @property {string} passage the folded passage that holds it
 * @property {string} language
 * @property {SmallPrintWords} words
 * @property {Reading} reading
 *
 * @typedef {object} Reading What the rules need to know beside the text.
 * @property {string} country The user's, as an ISO 3166 code.
 * @property {boolean} [sellsToEu] Whether the shop addresses buyers in the EU, wherever the user lives.
 * @property {boolean} [isTicked] Whether the passage labels a box that is ticked.
 * @property {string} [tableHead] The first row of the table, if the passage is one of its rows.
 * @property {string} [before] The passage before this one.
 */

/** @type {Record<string, SmallPrintWords>} By language code. */
const SMALL_PRINT_WORDS = {};

const DAYS_IN = { workingDay: 7 / 5, day: 1, week: 7, month: 30 };
const SLOW_DELIVERY_DAYS = 14;
/** A longer quotation is cut, since the card is small. */
const LONGEST_QUOTE = 280;
/** How many characters may lie between words that belong together, such as "only" and "bank transfer". */
const NEAR = 40;

const AMOUNT =
  /(?:[$€£]|\b(?:usd|eur|gbp|chf)) ?\d[\d.,]*|\d[\d.,-]* ?(?:[$€£]|(?:zl|eur|euros?|dollars|usd|chf|pln|kr)\b)/;
/** Lenders and wallets, which have one name in every language. */
const LENDERS = /\b(?:affirm|afterpay|clearpay|klarna|sezzle|scalapay|oney|cofidis|apr|taeg|tae|rrso)\b/;
const WALLETS = /\b(?:paypal|visa|mastercard|klarna|ideal|sofort|blik|bizum|pix|twint|(?:apple|google) pay)\b/;

/**
 * Return the text before and after the first match of a pattern, or null.
 * @param {RegExp} pattern
 * @param {string} text
 */
function around(pattern, text) {
  const found = pattern.exec(text);
  return found && { before: text.slice(0, found.index), after: text.slice(found.index + found[0].length) };
}

/**
 * Whether a pattern matches with no "no" or "never" in the few words before it.
 * @param {RegExp} pattern
 * @param {Sentence} sentence
 */
function affirms(pattern, { text, words }) {
  const parts = around(pattern, text);
  return parts !== null && !words.negation.test(parts.before.split(/[,:] /).pop()?.slice(-NEAR) ?? "");
}

/**
 * Whether an amount stands right beside a period, as in "$29.95 a month" and "monatlich 9,90 €".
 * @param {Sentence} sentence
 */
function namesRate({ text, words: { period } }) {
  const amountFirst = `(?:${AMOUNT.source}) ?(?:[a-z]{3} )?(?:${period.source})`;
  const periodFirst = `(?:${period.source})(?: \\S+){0,3}:? (?:${AMOUNT.source})`;
  return new RegExp(`${amountFirst}|${periodFirst}`).test(text);
}

/** @param {Sentence} sentence */
function statesRecurringCharge(sentence) {
  const { text, passage, words, reading } = sentence;
  if (![words.renewal, words.period, words.trial].some((pattern) => pattern.test(text))) return false;
  const isMembership = words.membership.test(passage);
  const comesWithOrder = words.withOrder.test(text) || Boolean(reading.isTicked);
  if (words.optional.test(passage) || words.instalment.test(text) || LENDERS.test(passage)) return false;
  if (words.newsletter.test(text) && !affirms(words.charge, sentence)) return false;

  const hasAmount = AMOUNT.test(text);
  if (affirms(words.renewal, sentence) && (isMembership || hasAmount || words.charge.test(text))) return true;
  if (words.instalment.test(passage)) return false;
  if (!words.period.test(text)) return comesWithOrder && words.trial.test(text) && affirms(words.membership, sentence);
  if (words.invitation.test(text) && !comesWithOrder && !words.trial.test(text)) return false;
  if (affirms(words.charge, sentence) && affirms(words.period, sentence) && (hasAmount || isMembership)) return true;
  return namesRate(sentence) && (affirms(words.membership, sentence) || words.trial.test(text) || comesWithOrder);
}

/**
 * Whether the words after `lead` name places, of which none is on the user's continent.
 * @param {RegExp} lead
 * @param {Sentence} sentence
 */
function leadsAbroad(lead, sentence) {
  const { text, language, words, reading } = sentence;
  const parts = around(lead, text);
  const home = parts && continentOf(reading.country);
  if (!parts || !home || !affirms(lead, sentence) || text.endsWith("?")) return false;
  const named = continentsNamed(parts.after.split(words.destination)[0].slice(0, 3 * NEAR), language);
  return named.length > 0 && !named.includes(home);
}

/** @param {Sentence} sentence */
function statesSlowDelivery({ text, language, words, reading }) {
  if (!/\d/.test(text)) return false;
  const head = foldedText(reading.tableHead ?? "");
  if (!words.delivery.test(`${head} ${text}`) || words.condition.test(text)) return false;
  const clauses = text.split(/, | - (?!\d)/);
  return clauses.some((clause, place) => {
    // A clause such as "12 to 25 business days" takes its subject from the one before it, or from its table.
    const subject = words.delivery.test(clause) ? clause : `${clauses[place - 1] ?? head} ${clause}`;
    if (words.otherPeriod.test(subject)) return false;
    if (longestPeriod(clause, subject, words) <= SLOW_DELIVERY_DAYS) return false;
    // "Delivery to Australia takes four weeks" is nothing to a user in Europe.
    const home = continentOf(reading.country);
    const served = words.sentFrom.test(text) ? [] : continentsNamed(text, language);
    return !home || served.length === 0 || served.includes(home);
  });
}

/**
 * Return the longest period of delivery that a clause names, in calendar days.
 * @param {string} clause
 * @param {string} subject the text that says what the period is for. It ends with the clause.
 * @param {SmallPrintWords} words
 */
function longestPeriod(clause, subject, { delivery, units, sinceDelivery }) {
  const periods = [...clause.matchAll(/(?<![\d.,])\d{1,3}\+? ?(?=[a-z])/g)].map((figure) => {
    const rest = clause.slice(figure.index + figure[0].length);
    // A word for delivery that comes long after the period belongs to something else.
    if (!delivery.test(subject.slice(0, subject.length - rest.length + NEAR))) return 0;
    const [unit, pattern] = Object.entries(units).find(([, each]) => rest.search(each) === 0) ?? [];
    if (!unit || !pattern || sinceDelivery.test(rest.replace(pattern, ""))) return 0;
    return parseInt(figure[0]) * Reflect.get(DAYS_IN, unit);
  });
  return Math.max(0, ...periods);
}

/** @param {Sentence} sentence */
function refusesWithdrawal({ text, passage, words, reading }) {
  const appliesEuLaw = reading.sellsToEu || isInEu(reading.country);
  const parts = around(words.noWithdrawal, text) ?? (appliesEuLaw ? around(words.noReturns, text) : null);
  if (!parts || /[?:]$/.test(text) || words.condition.test(text)) return false;
  if (words.exempt.test(passage) || words.exempt.test(foldedText(reading.before ?? "").slice(-2 * NEAR))) return false;
  const rest = `${parts.before} ${parts.after}`;
  return !words.limit.test(rest) || words.anyGoods.test(rest);
}

/** @param {Sentence} sentence */
function statesTransferOnly(sentence) {
  const { text, words } = sentence;
  const parts = around(words.transfer, text);
  if (!parts || !words.payment.test(text) || words.condition.test(text)) return false;
  if (!affirms(words.transfer, sentence) || words.otherPayment.test(text) || WALLETS.test(text)) return false;
  // In "bank transfer only within Germany", the word limits something else.
  const endsWithOnly = around(words.only, parts.after.slice(0, NEAR))?.after.replace(/\W/g, "") === "";
  return endsWithOnly || words.only.test(parts.before.slice(-NEAR));
}

/** @type {Record<QuotedKind, (sentence: Sentence) => boolean>} */
const STATEMENT_RULES = {
  recurring: statesRecurringCharge,
  sentFrom: (sentence) =>
    leadsAbroad(sentence.words.sentFrom, sentence) && !sentence.words.returnedTo.test(sentence.text),
  returnedTo: (sentence) => leadsAbroad(sentence.words.returnedTo, sentence),
  slowDelivery: statesSlowDelivery,
  noWithdrawal: refusesWithdrawal,
  transferOnly: statesTransferOnly,
};

/**
 * Return what a passage states, with the sentence that states it. Every language is tried, since pages often declare
 * the wrong one.
 * @param {string} passage
 * @param {Reading} reading
 * @returns {{kind: QuotedKind, quote: string}[]}
 */
function statementsIn(passage, reading) {
  const whole = withLabel(passage, reading.before ?? "");
  if (!whole.includes(" ")) return [];
  const folded = foldedText(whole);
  return sentencesOf(whole).flatMap((written) => {
    const text = foldedText(written);
    const inEachLanguage = Object.entries(SMALL_PRINT_WORDS).map(([language, words]) => {
      return { text, passage: folded, language, words, reading };
    });
    const kinds = /** @type {QuotedKind[]} */ (Object.keys(STATEMENT_RULES));
    const quote = written.length > LONGEST_QUOTE ? `${written.slice(0, LONGEST_QUOTE).trimEnd()}…` : written;
    return kinds.filter((kind) => inEachLanguage.some(STATEMENT_RULES[kind])).map((kind) => ({ kind, quote }));
  });
}

/**
 * Put a label such as "Delivery time" in front of the short value that follows it in an element of its own.
 * @param {string} passage
 * @param {string} before
 */
function withLabel(passage, before) {
  if (before.length > NEAR || passage.length > 2 * NEAR) return passage;
  const label = foldedText(before);
  const isLabel = Object.values(SMALL_PRINT_WORDS).some((words) => words.label.test(label));
  return isLabel ? `${before.replace(/ ?:$/, "")}: ${passage}` : passage;
}
