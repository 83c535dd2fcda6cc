import assert from "node:assert/strict";
import { test } from "node:test";
import { wordReason } from "../src/background/reason-wording.js";
import { fakeBrowser } from "./fake-browser.js";

for (const [kind, params, start] of [
  ["page_reduced", { reduced: 46, prices: 48, discount: 65 }, "46 of 48 prices are reduced, typically by 65%."],
  ["page_odd_cents", { odd: 9, prices: 12 }, "9 of 12 prices end in odd cents"],
  ["page_ending", { ending: "top" }, "Its address ends in .top,"],
  ["young_domain", { days: 0 }, "Registered today."],
  ["young_domain", { days: 2 }, "Registered 2 days ago."],
  ["young_domain", { days: 183 }, "Registered 6 months ago."],
  ["domain_age", { days: 4000, date: "2015-04-10" }, "Registered 10 years ago (10 Apr 2015). Old domains"],
  ["age_unavailable", { cause: "busy" }, "Its age could not be had: the registry is busy"],
  ["age_unavailable", { cause: "newer" }, "Its age could not be had: the registry gave no usable answer."],
]) {
  test(`${kind} ${JSON.stringify(params)} is worded`, () => {
    fakeBrowser();
    assert.equal(wordReason({ kind, text: "", params }).slice(0, start.length), start);
  });
}

test("an age is told in the user's language", () => {
  fakeBrowser("de-AT");
  assert.match(wordReason({ kind: "young_domain", text: "", params: { days: 23 } }), /vor 23 Tagen/i);
});
