/** The scripts that read a shop's page for early warning, in the order of loading. */
export const SIGNAL_SCRIPTS = [
  "content/idle-reader.js",
  "content/signals/prices.js",
  "content/signals/ties.js",
  "content/signals/watch.js",
];
