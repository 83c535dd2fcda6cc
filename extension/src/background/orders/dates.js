// Reads the date that a confirmation prints, which tells a new order from an old one opened again.

export const DAY = 86_400_000;

/** @param {string} text */
const withoutAccents = (text) => text.toLowerCase().normalize("NFD").replace(/\p{M}/gu, "");

/**
 * Return the month, counted from 1, that a word names or abbreviates.
 * @param {string} word
 * @param {string | undefined} language
 */
function monthNamed(word, language) {
  const own = /^[a-z]{2}(?![a-z])/i.exec(language ?? "") ?? [];
  for (const locale of [...own, "en", "de", "de-AT", "fr", "es"]) {
    const format = new Intl.DateTimeFormat(locale, { day: "numeric", month: "long", calendar: "gregory" });
    for (let month = 1; month <= 12; month++) {
      const name = format.formatToParts(new Date(2001, month - 1, 15)).find(({ type }) => type === "month");
      if (name && withoutAccents(name.value).startsWith(word)) return month;
    }
  }
  return undefined;
}

/**
 * Return every [year, month, day] that the text can mean: 03/04/2025 has two.
 * @param {string} text
 * @param {string | undefined} language
 * @returns {number[][]}
 */
function readings(text, language) {
  const yearFirst = /(?<!\d)(\d{4}) ?[-/.年] ?(\d\d?) ?[-/.月] ?(\d\d?)(?!\d)/.exec(text);
  if (yearFirst) return [yearFirst.slice(1).map(Number)];

  const figures = /(?<!\d)(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)(?!\d)/.exec(text);
  if (figures) {
    const [first, second, year] = [figures[1], figures[3], figures[4].padStart(4, "20")].map(Number);
    return [[year, second, first], ...(figures[2] === "." ? [] : [[year, first, second]])];
  }

  const plain = withoutAccents(text).replace(/(?<=\d)(?:st|nd|rd|th|er)\b| del?(?= )/g, "");
  const worded =
    /(?<!\d)(?<day>\d\d?)\.?[ -](?<month>\p{L}{3,})[.,]*[ -](?<year>\d{4})/u.exec(plain) ??
    /(?<month>\p{L}{3,})\.? (?<day>\d\d?),? (?<year>\d{4})/u.exec(plain);
  const month = worded?.groups && monthNamed(worded.groups.month, language);
  return month ? [[Number(worded.groups?.year), month, Number(worded.groups?.day)]] : [];
}

/**
 * How many calendar days ago the printed date was, by its nearest reading. Null if there is no date, or only one that
 * is further ahead than a time zone explains, such as a delivery date.
 * @param {string | undefined} text
 * @param {string | undefined} language
 * @param {number} now Milliseconds.
 */
export function daysAgo(text, language, now) {
  const local = new Date(now);
  const today = Date.UTC(local.getFullYear(), local.getMonth(), local.getDate());
  const ages = readings(text ?? "", language)
    .filter(
      ([year, month, day]) =>
        month >= 1 && month <= 12 && new Date(Date.UTC(year, month - 1, day)).getUTCDate() === day,
    )
    .map(([year, month, day]) => (today - Date.UTC(year, month - 1, day)) / DAY)
    .filter((age) => age >= -1);
  return ages.length ? Math.max(0, Math.min(...ages)) : null;
}
