// Words the facts about a shop's pages and its age in the user's language.
import { formatDate, translate } from "../shared/language.js";

/** @param {number} days */
function ago(days) {
  const words = new Intl.RelativeTimeFormat(translate("language"), { numeric: days < 2 ? "auto" : "always" });
  if (days < 183) return words.format(-days, "day");
  return days < 731
    ? words.format(-Math.floor(days / 30.44), "month")
    : words.format(-Math.floor(days / 365.25), "year");
}

/**
 * Word a reason about the page or the domain's age. Any other kind of reason gives an empty string.
 * @param {Reason} reason
 */
export function wordHint({ kind, params = {} }) {
  const { prices, reduced, discount, odd, ending, days, date, cause } = params;
  switch (kind) {
    case "page_reduced":
      return translate("reason_page_reduced", reduced, prices, discount);
    case "page_odd_cents":
      return translate("reason_page_odd_cents", odd, prices);
    case "page_ending":
      return translate("reason_page_ending", ending);
    case "young_domain":
      return translate("reason_young_domain", ago(Number(days)));
    case "domain_age": {
      const fact = translate("reason_domain_age", ago(Number(days)), formatDate(String(date)));
      return Number(days) < 365 ? fact : `${fact} ${translate("oldDomain")}`;
    }
    case "age_unavailable":
      return translate("reason_age_unavailable", translate(`noAge_${cause}`) || translate("noAge_unreachable"));
    default:
      return "";
  }
}
