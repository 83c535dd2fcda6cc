const LANGUAGES = ["en", "de", "fr", "es", "it", "nl", "pt", "pl"];

/** The scripts that read a shop's small print, in the order of loading. They use those that read prices. */
export const SMALL_PRINT_SCRIPTS = [
  ...["passages", "continents", "statements"],
  ...LANGUAGES.map((language) => `words/${language}`),
  ...["facts", "linked-pages", "reader"],
].map((name) => `content/small-print/${name}.js`);
