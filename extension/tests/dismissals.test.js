import assert from "node:assert/strict";
import { test } from "node:test";
import { fakeBrowser } from "./fake-browser.js";

fakeBrowser("en");
const { choicesFor, remember, unhide } = await import("../src/background/dismissals.js");

const advice = (shop, verdict, evidence) => ({ shop, verdict, evidence });
const isHidden = async (...fields) => (await choicesFor(advice(...fields), false)).dismissed;

test("a hidden card comes back only for a new doubt", async () => {
  await remember(advice("wool.example", "caution", "pages"), "dismiss", false);
  assert.equal(await isHidden("wool.example", "caution", "pages"), true);
  assert.equal(await isHidden("wool.example", "unknown", "nothing"), true);
  assert.equal(await isHidden("wool.example", "trusted", "one purchase"), true);
  assert.equal(await isHidden("wool.example", "caution", "a list"), false);
});

test("showing one shop's card again leaves the others hidden", async () => {
  for (const shop of ["a.example", "b.example"]) await remember(advice(shop, "known", "x"), "dismiss", false);
  await unhide("a.example");
  assert.deepEqual(
    [await isHidden("a.example", "known", "x"), await isHidden("b.example", "known", "x")],
    [false, true],
  );
});
