// Which continent a country lies on, and which continents a text names.
/* global foldedText, SMALL_PRINT_WORDS */
/* exported continentOf, continentsNamed, isInEu */

/** @typedef {"Africa" | "Asia" | "Europe" | "North America" | "South America" | "Oceania"} Continent */

/** The countries of the European Economic Area, whose consumers have the EU's right of withdrawal. */
const EU_COUNTRIES = "AT BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IS IT LI LT LU LV MT NL NO PL PT RO SE SI SK";

/** @type {Record<Continent, string>} ISO 3166 codes. Russia and Turkey lie on two continents, and are left out. */
const CONTINENT_COUNTRIES = {
  Africa: `AO BF BI BJ BW CD CF CG CI CM CV DJ DZ EG ER ET GA GH GM GN GQ GW KE KM LR LS LY MA MG ML MR MU MW MZ NA NE
    NG RW SC SD SL SN SO SS ST SZ TD TG TN TZ UG ZA ZM ZW`,
  Asia: `AE AF AM AZ BD BH BN BT CN GE HK ID IL IN IQ IR JO JP KG KH KR KW KZ LA LB LK MM MN MO MV MY NP OM PH PK PS QA
    SA SG SY TH TJ TL TM TW UZ VN YE`,
  Europe: `${EU_COUNTRIES} AD AL BA BY CH FO GB GG GI IM JE MC MD ME MK RS SM UA VA XK`,
  "North America": "AG BB BM BS BZ CA CR CU DM DO GD GT HN HT JM KN LC MX NI PA PR SV TT US VC",
  "South America": "AR BO BR CL CO EC GY PE PY SR UY VE",
  Oceania: "AU FJ NZ PG SB TO VU WS",
};
/** Countries whose names are also those of American states, people or materials. */
const AMBIGUOUS_COUNTRIES = new Set(["GE", "JE", "JO", "TD"]);

/** @type {Partial<Record<Continent, RegExp>>} Names that shops use in every language. */
const COMMON_PLACE_NAMES = {
  Asia: /hong ?kong|shenzhen|guangzhou|guangdong|yiwu|shanghai|korea|prc/,
  Europe: /uk|england/,
  "North America": /usa|u\.s/,
};

/**
 * @param {string} country an ISO 3166 code in capitals
 * @returns {Continent | undefined}
 */
function continentOf(country) {
  const found = Object.entries(CONTINENT_COUNTRIES).find(([, codes]) => codes.split(/\s+/).includes(country));
  return /** @type {Continent | undefined} */ (found?.[0]);
}

/** @param {string} country an ISO 3166 code in capitals */
function isInEu(country) {
  return EU_COUNTRIES.split(" ").includes(country);
}

/** @type {Map<string, [Continent, RegExp][]>} */
const placePatterns = new Map();

/**
 * Build a pattern for each continent from the browser's own names of its countries in one language.
 * @param {string} language
 * @returns {[Continent, RegExp][]}
 */
function buildPlacePatterns(language) {
  const names = new Intl.DisplayNames(language, { type: "region" });
  return /** @type {Continent[]} */ (Object.keys(CONTINENT_COUNTRIES)).map((continent) => {
    const countries = CONTINENT_COUNTRIES[continent]
      .split(/\s+/)
      .filter((code) => !AMBIGUOUS_COUNTRIES.has(code))
      .map((code) => foldedText(names.of(code) ?? code).replace(/[^a-z ]/g, "."));
    const others = [COMMON_PLACE_NAMES[continent], SMALL_PRINT_WORDS[language].places[continent]];
    const all = [...countries, ...others.flatMap((pattern) => pattern?.source ?? [])];
    return [continent, new RegExp(`(?<!new )\\b(?:${all.join("|")})\\b`)];
  });
}

/**
 * Return the continents that a text names, itself or through a country.
 * @param {string} text as `foldedText` gives it
 * @param {string} language
 */
function continentsNamed(text, language) {
  const patterns = placePatterns.get(language) ?? buildPlacePatterns(language);
  placePatterns.set(language, patterns);
  return patterns.filter(([, pattern]) => pattern.test(text)).map(([continent]) => continent);
}
