import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";
import { readMessages } from "./fake-browser.js";

const [english, german] = ["en", "de"].map(readMessages);
const root = new URL("../src/", import.meta.url);
const source = readdirSync(root, { recursive: true })
  .filter((path) => /\.(js|html)$/.test(path) || path === "manifest.json")
  .map((path) => readFileSync(new URL(path, root), "utf8"))
  .join("\n");

test("German has every message, with the same values and commands", () => {
  const slots = (messages) =>
    Object.entries(messages).map(([key, { message }]) => [key, (message.match(/\$\d|`.*?`/g) ?? []).sort()]);
  assert.deepEqual(slots(german), slots(english));
});

test("every message that the code names exists", () => {
  const named = [...source.matchAll(/(?:\b(?:translate|say|getMessage)\(|data-text=)"(\w+)"/g)].map(([, key]) => key);
  assert.ok(named.length > 40);
  assert.deepEqual(
    named.filter((key) => !english[key]),
    [],
  );
});

test("every message is used, by its name or by its family's prefix", () => {
  const used = (key) =>
    [`"${key.replace(/_(one|two|other)$/, "")}"`, `__MSG_${key}__`, `\`${key.split("_")[0]}_\${`].some((use) =>
      source.includes(use),
    );
  assert.deepEqual(
    Object.keys(english).filter((key) => !used(key)),
    [],
  );
});

test("the description fits the stores' limit", () => {
  for (const { description } of [english, german]) assert.ok(description.message.length <= 132);
});
