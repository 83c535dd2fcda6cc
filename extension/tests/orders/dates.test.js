import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { DAY, daysAgo } from "../../src/background/orders/dates.js";

const NOW = new Date(2025, 2, 4, 12).getTime();

for (const [printed, expected] of [
  ["march 4, 2025", 0],
  ["Tuesday, Mar. 3rd, 2025", 1],
  ["1. März 2025", 3],
  ["1er février 2025", 31],
  ["4 de marzo de 2024", 365],
  ["2025-03-02T10:00:00Z", 2],
  ["03/04/2025", 0],
  ["04/03/25", 0],
  ["03.02.2025", 29],
  ["5 March 2025", 0],
  ["12 March 2025", null],
  ["31.02.2025", null],
  ["soon", null],
]) {
  test(`${printed} is ${expected} days before 4 March 2025`, () => assert.equal(daysAgo(printed, "en", NOW), expected));
}

test("a date is read in the page's own language", () => {
  const languages = fc.constantFrom("en-US", "en-GB", "de", "fr", "es", "it", "nl", "pl", "sv", "pt", "ja");
  const property = fc.property(fc.nat(2000), languages, (days, language) => {
    const printed = new Date(NOW - days * DAY).toLocaleDateString(language, { dateStyle: "long" });
    assert.equal(daysAgo(printed, language, NOW), days);
  });
  fc.assert(property, { seed: 1 });
});

test("any text gives an age or nothing", () => {
  const text = fc.string({ unit: fc.constantFrom(..."0123456789./- ,", "may", "2024"), maxLength: 30 });
  const property = fc.property(text, fc.string(), (printed, language) => {
    const age = daysAgo(printed, language, NOW);
    return age === null || (Number.isInteger(age) && age >= 0);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
