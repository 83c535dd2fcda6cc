import assert from "node:assert/strict";
import { beforeEach, test } from "node:test";
import { deliver, draft, outbox, queueChange, queuePurchase, queued, settleRefused } from "../src/background/outbox.js";
import { cheatAt } from "../src/background/summary.js";
import { fakeBrowser } from "./fake-browser.js";

const purchase = (id) => ({ id, url: "https://www.shop-a.com/", at: "2025-04-10T12:00:00Z" });
let sent, statusOf;

beforeEach(async () => {
  fakeBrowser();
  await chrome.storage.local.set({ service: { url: "http://elsewhere.example:1234", token: "token" } });
  [sent, statusOf] = [[], () => 200];
  globalThis.fetch = async (url, { method, body }) => {
    assert.equal(new URL(url).origin, "http://127.0.0.1:1234");
    if (url.endsWith("/ping")) return Response.json({ name: "emptor", api: 1 });
    const { id, outcome } = JSON.parse(body);
    sent.push(`${method} ${id ?? outcome}`);
    return Response.json({}, { status: statusOf(sent.at(-1)) });
  };
});

test("changes made at once are all sent, in order and once", async () => {
  const ids = [..."abcdefgh"];
  await Promise.all(ids.map((id) => queuePurchase(purchase(id), "manual").then(deliver)));
  assert.deepEqual(
    sent,
    ids.map((id) => `POST ${id}`),
  );
});

test("a revoked token keeps everything waiting", async () => {
  statusOf = () => 401;
  await queuePurchase(purchase("a"), "manual");
  for (let attempt = 0; attempt < 20; attempt++) await deliver();
  assert.equal((await queued()).length, 1);
});

test("an entry on which the service keeps failing is retried, and at last makes way", async (t) => {
  t.mock.timers.enable({ apis: ["Date"], now: Date.now() });
  statusOf = (request) => (request === "POST a" ? 500 : 200);
  for (const id of "ab") await queuePurchase(purchase(id), "manual");
  for (let attempt = 0; attempt < 20; attempt++) {
    await deliver();
    t.mock.timers.tick(30_000);
  }
  assert.deepEqual(sent, [...Array(10).fill("POST a"), "POST b"]);
  assert.deepEqual(
    (await outbox.get()).map(({ refusal }) => refusal),
    ["HTTP 500"],
  );
});

test("many page loads during one short fault set nothing aside", async () => {
  statusOf = () => 503;
  await queuePurchase(purchase("a"), "manual");
  for (let attempt = 0; attempt < 20; attempt++) await deliver();
  assert.equal((await queued()).length, 1);
});

test("a refused purchase is retried together with its mark", async () => {
  statusOf = (request) => (request.startsWith("POST") ? 400 : 404);
  await queuePurchase(purchase("a"), "manual");
  await queueChange(draft(purchase("a")), { outcome: "good" });
  await deliver();
  [sent, statusOf] = [[], () => 200];
  await settleRefused("a", "retry");
  await deliver();
  assert.deepEqual(sent, ["POST a", "PATCH good"]);
  assert.deepEqual(await outbox.get(), []);
});

test("a refused mark cannot overwrite a later one", async () => {
  statusOf = (request) => (request === "PATCH bad" ? 400 : 200);
  for (const outcome of ["bad", "good"]) await queueChange(draft(purchase("a")), { outcome });
  await deliver();
  assert.deepEqual(await outbox.get(), []);
});

test("a bad mark flags the shop before it is delivered, until the user undoes it", async () => {
  await queueChange(draft(purchase("a")), { outcome: "bad" });
  assert.equal(await cheatAt("https://shop-a.com"), "shop-a.com");
  await queueChange(draft(purchase("a")), { outcome: "pending" });
  assert.equal(await cheatAt("https://shop-a.com"), undefined);
});
