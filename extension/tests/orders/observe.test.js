// What the browser tests cannot arrange: private windows, the passing of time, and reports that no page would cause.
import assert from "node:assert/strict";
import { beforeEach, test } from "node:test";
import fc from "fast-check";

function storageArea() {
  const items = {};
  return {
    items,
    get: async (keys) => Object.fromEntries([keys].flat().map((key) => [key, structuredClone(items[key])])),
    set: async (added) => void Object.assign(items, structuredClone(added)),
    remove: async (key) => void delete items[key],
  };
}

let closeTab;
globalThis.chrome = { tabs: { onRemoved: { addListener: (listener) => (closeTab = listener) } } };
const { observe } = await import("../../src/background/orders/observe.js");
beforeEach(() => (globalThis.chrome.storage = { local: storageArea(), session: storageArea() }));

const NOW = new Date(2025, 2, 4, 6).getTime();
const MINUTE = 60_000;
const at = (url = "https://shop-a.com/done?key=secret", tab = {}) => ({ url, frameId: 0, tab: { id: 1, ...tab } });
const order = (number, more) => ({ stage: "confirmation", platform: "once", references: [`${number}`], ...more });
const THANKS = { stage: "confirmation", signals: ["wording"], isNamed: true };
const action = async (...parameters) => (await observe(...parameters)).action;

test("a private window and a frame leave nothing behind", async () => {
  for (const sender of [at(undefined, { incognito: true }), { ...at(), frameId: 3 }]) {
    await observe({ stage: "checkout" }, sender);
    assert.equal(await action(order(1), sender), "none");
  }
  const { local, session } = globalThis.chrome.storage;
  assert.deepEqual([local.items, session.items], [{}, {}]);
});

test("one order in two tabs at once is logged once", async () => {
  const actions = await Promise.all([1, 2].map((id) => action(order(1), at(undefined, { id }))));
  assert.deepEqual(actions, ["log", "none"]);
});

test("two shops on one shared host may use the same number", async () => {
  assert.equal(await action(order(1001), at("https://one.myshopify.com/")), "log");
  assert.equal(await action(order(1001), at("https://two.myshopify.com/")), "log");
});

test("another installation gives the same order another id", async () => {
  const first = await observe(order(1), at());
  globalThis.chrome.storage.local = storageArea();
  assert.notEqual((await observe(order(1), at())).purchase.id, first.purchase.id);
});

test("a later page with another number and the same amount is the same order", async () => {
  assert.equal(await action(order(1, { total: "$5" }), at(), NOW), "log");
  const later = { stage: "confirmation", signals: ["analytics"], references: ["t-9"] };
  assert.equal(await action({ ...later, value: "5" }, at(), NOW), "none");
  assert.equal(await action({ ...later, value: "6" }, at(), NOW), "ask");
});

test("a checkout is forgotten after an hour, with its tab, and once it is used", async () => {
  await observe({ stage: "checkout" }, at(), NOW);
  assert.equal(await action(THANKS, at(), NOW + 61 * MINUTE), "none");
  await observe({ stage: "checkout" }, at(), NOW);
  await closeTab(1);
  assert.equal(await action(THANKS, at(), NOW), "none");
  await observe({ stage: "checkout" }, at(), NOW);
  assert.equal(await action(THANKS, at(), NOW + 59 * MINUTE), "log");
  assert.equal(await action(THANKS, at(), NOW + 59 * MINUTE), "none");
});

test("a site gets ten orders in a day, and all sites together sixty in an hour", async () => {
  const count = async (total, each) => {
    const actions = await Promise.all(Array.from({ length: total }, (_, number) => each(number)));
    return actions.filter((done) => done === "log").length;
  };
  assert.equal(await count(30, (number) => action(order(number), at(), NOW + number * 11 * MINUTE)), 10);
  const tomorrow = NOW + 48 * 60 * MINUTE;
  assert.equal(await count(70, (number) => action(order(1), at(`https://shop-${number}.com/`), tomorrow)), 60);
});

test("a seller on another site is not credited", async () => {
  for (const origin of ["https://www.ebay.com", "https://shop-a.com"]) {
    await observe({ stage: "checkout", sellers: ["https://www.etsy.com/shop/other"] }, at(origin));
    assert.equal((await observe(order(1), at(origin))).purchase.url, origin);
  }
});

test("whatever a page reports, at most its own origin gets a purchase", async () => {
  const field = fc.oneof(
    fc.jsonValue({ maxDepth: 1 }),
    fc.constantFrom("https://shop-b.com/", ["https://shop-b.com/"]),
  );
  const names = ["signals", "references", "date", "total", "value", "currency", "sellers", "language", "referrer"];
  const report = fc.record({
    stage: fc.constantFrom("shop", "checkout", "failed", "confirmation", null),
    platform: fc.constantFrom("once", "reopens", "bare", 7),
    ...Object.fromEntries(names.map((name) => [name, field])),
  });
  let logged = 0;
  const property = fc.asyncProperty(fc.oneof(report, field), async (reported) => {
    globalThis.chrome.storage.local = storageArea();
    const { purchase } = await observe(reported, at());
    logged += purchase ? 1 : 0;
    return !purchase || (purchase.url === "https://shop-a.com" && /^order-[\da-f-]+$/.test(purchase.id));
  });
  await fc.assert(property, { seed: 1, numRuns: 500 });
  assert.ok(logged > 0);
});
