import assert from "node:assert/strict";
import { test } from "node:test";
import { wordReason } from "../src/background/reason-wording.js";
import { viewOf } from "../src/background/wording.js";
import { fakeBrowser } from "./fake-browser.js";

// West of Greenwich, a bare date read as midnight UTC would fall on the day before.
process.env.TZ = "America/Los_Angeles";
const date = "2025-04-10";

for (const [locale, kind, params, expected] of [
  ["en-GB", "own_good", { count: 1 }, "You bought here once, and it went well."],
  ["en-GB", "own_good", { count: 2 }, "You bought here twice, and both went well."],
  ["en-GB", "more_warnings", { count: 2 }, "2 others warn against it too."],
  ["en-GB", "own_good", { count: 4 }, "You bought here 4 times, and all went well."],
  ["en-US", "own_bad", { date }, "Your last purchase here went badly (Apr 10, 2025)."],
  ["en-GB", "listed_fraud", { source: "A list" }, "Reported as a fake shop. Listed by A list."],
  [
    "en-GB",
    "warned",
    { source: "bo", via: "ana", date, note: "$1 <b>" },
    "Rated badly by bo, whom you know through ana, 10 Apr 2025: “$1 <b>”",
  ],
  [
    "en-GB",
    "lookalike",
    { shop: "shop.example" },
    "This address looks like shop.example, but it is a different one. This is only a hint: check it before you pay.",
  ],
  [
    "de-AT",
    "own_recovering",
    { date, count: 3 },
    "Ein Kauf hier ging schief (10.04.2025). Seither haben Sie 3-mal hier gekauft, und alles ging gut.",
  ],
  ["en", "trust_mark", { source: "A mark" }, "An approved shop. Listed by A mark."],
  ["en", "listed_fraud", { source: "W", note: "Betrug", language: "de" }, "Reported as a fake shop. Listed by W."],
  [
    "de",
    "listed_fraud",
    { source: "W", note: "Betrug", language: "de" },
    "Als Fake-Shop gemeldet. Quelle: W: „Betrug“",
  ],
  ["de", "served_well", { part: 1049, total: 1106 }, "1.049 von 1.106 Kunden wurden gut bedient."],
  ["de", "dismissed", { source: "A list" }, "Sie haben die Warnung von A list verworfen."],
  ["fi", "own_bad", { date }, "Your last purchase here went badly (Apr 10, 2025)."],
  ["de", "from_a_later_version", { count: 2 }, "The service's own words."],
]) {
  test(`${kind} in ${locale}`, () => {
    fakeBrowser(locale);
    assert.equal(wordReason({ kind, params, text: "The service's own words." }), expected);
  });
}

test("a purchase without an outcome is not denied", () => {
  fakeBrowser();
  const view = viewOf({
    verdict: "unknown",
    reasons: [{ kind: "no_evidence" }],
    history: { good: 0, bad: 0, pending: 2 },
  });
  assert.doesNotMatch(view.reasons[0], /have not bought/);
  assert.equal(view.history, "2 waiting");
});
