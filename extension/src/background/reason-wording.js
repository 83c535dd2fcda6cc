// Words one reason in the user's language, from its kind and parameters.
import { formatDate, formatNumber, translate, translateCount } from "../shared/language.js";
import { KINDS } from "./reason-kinds.js";

/** The one source whose name is Emptor's own wording. */
const STARTER_DIRECTORY = "Emptor's starter directory";

/** @param {number} days */
function ago(days) {
  const words = new Intl.RelativeTimeFormat(translate("language"), { numeric: days < 2 ? "auto" : "always" });
  if (days < 183) return words.format(-days, "day");
  return days < 731
    ? words.format(-Math.floor(days / 30.44), "month")
    : words.format(-Math.floor(days / 365.25), "year");
}

/**
 * Returns a parameter as a sentence shows it.
 * @param {string} name
 * @param {string | number} value
 */
function shown(name, value) {
  if (name === "date") return formatDate(String(value));
  if (name === "days") return ago(Number(value));
  if (name === "cause") return translate(`noAge_${value}`) || translate("noAge_unreachable");
  if (name === "source" && value === STARTER_DIRECTORY) return translate("starterDirectory");
  return typeof value === "number" ? formatNumber(value) : value;
}

/**
 * Words one source's report, with how the user knows the source, the date and the source's note.
 * @param {string} key
 * @param {NonNullable<Reason["params"]>} params
 */
function wordStatement(key, { source = "", via, date, note, language, concern }) {
  const who = via ? translate("sourceVia", shown("source", source), via) : shown("source", source);
  const statement = (concern && translate(`concern_${concern}`, who)) || translate(key, who);
  const dated = date ? `${statement}, ${shown("date", date)}` : statement;
  // A note that the user may not be able to read waits, folded, on the shop's page.
  const isReadable = note && (!language || language === translate("language"));
  return isReadable ? translate("withNote", dated, note) : `${dated}.`;
}

/**
 * Lists the figures that a marketplace states about a seller.
 * @param {NonNullable<Reason["params"]>} params
 */
function wordRecord(params) {
  const stated = ["positive", "stars", "ratings", "sold"].filter((figure) => figure in params);
  const worded = stated.map((figure) => {
    const number = Number(params[figure]);
    const singular = number === 1 && translate(`record_${figure}_one`, number);
    return singular || translate(`record_${figure}`, formatNumber(number));
  });
  return worded.join(", ");
}

/**
 * Fills the message `reason_<kind>`. Its $1, $2 and so on are the kind's parameters in the order of KINDS, except that
 * `count` always comes first and chooses the plural form. An unknown kind is shown in the service's own words.
 * @param {Reason} reason
 */
export function wordReason({ kind, text, params = {} }) {
  const key = `reason_${kind}`;
  const { params: names = [], isStatement = false } = KINDS[kind] ?? {};
  if (isStatement) return wordStatement(key, params);
  const values = names
    .filter((name) => name !== "count")
    .map((name) => (name === "record" ? wordRecord(params) : shown(name, params[name] ?? "")));
  const sentence = names.includes("count")
    ? translateCount(key, Number(params.count), ...values)
    : translate(key, ...values);
  const isOld = kind === "domain_age" && Number(params.days) >= 365;
  return isOld ? `${sentence} ${translate("oldDomain")}` : sentence || text;
}

/**
 * Lists the sources of those reasons whose sentences do not name them.
 * @param {Reason[]} reasons
 */
export function foldedSources(reasons) {
  return reasons
    .filter(({ kind }) => KINDS[kind]?.hidesSource)
    .map(({ params }) => shown("source", params?.source ?? ""));
}
