// What waits for the user: the summary's counts, alerts and their notifications, and unanswered questions.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { beforeEach, test } from "node:test";
import { paintGeneralBadge } from "../src/background/badge.js";
import { notifyOfAlerts } from "../src/background/notifications.js";
import { deliver, outbox, queueChange, queuePurchase } from "../src/background/outbox.js";
import { keepQuestion, openQuestions, withdrawQuestions } from "../src/background/questions.js";
import { cheatAt, currentSummary, sync } from "../src/background/summary.js";
import { fakeBrowser } from "./fake-browser.js";

const DAY = 86_400_000;
const now = () => new Date().toISOString();
const purchase = (id, more) => ({ id, shop: "shop-a.com", name: "shop-a.com", at: now(), outcome: "pending", ...more });
const order = (id, more) => ({ id, url: "https://www.shop-a.com", at: now(), amount: "5.00", ...more });
const questionIds = async () => (await openQuestions()).map((question) => question.purchase.id);
let replyTo, notifications, badge;

beforeEach(async () => {
  fakeBrowser();
  notifications = [];
  const ignore = async () => {};
  Object.assign(chrome, {
    runtime: { getURL: (path) => path },
    notifications: { create: async (id, { message }) => notifications.push(`${id} ${message}`) },
    action: {
      setBadgeText: async ({ text }) => (badge = text),
      ...{ setBadgeBackgroundColor: ignore, setBadgeTextColor: ignore, setTitle: ignore },
    },
  });
  await chrome.storage.local.set({ service: { url: "http://127.0.0.1:1234", token: "token" } });
  globalThis.fetch = async (url, { body }) =>
    url.endsWith("/ping")
      ? Response.json({ name: "emptor", api: 1 })
      : replyTo(new URL(url).pathname.replace("/api/v1", ""), body && JSON.parse(body));
});

test("the storage of release 0.2.0 keeps its purchases, warnings and outbox", async () => {
  const released = JSON.parse(readFileSync(new URL("fixtures/storage-0.2.0.json", import.meta.url), "utf8"));
  await chrome.storage.local.set(released);
  const { due, waiting, alerts } = await currentSummary();
  const shops = (purchases) => purchases.map(({ shop }) => shop);
  assert.deepEqual([shops(due), shops(waiting), alerts], [["slow-parcels.com"], ["hat-corner.com"], []]);
  assert.equal(await cheatAt("https://www.sock-bargains.com"), "sock-bargains.com");
  await paintGeneralBadge();
  assert.equal(badge, "1");

  const sent = [];
  replyTo = (_, body) => sent.push(body) && Response.json({});
  await deliver();
  assert.deepEqual(
    sent,
    released.outbox.map(({ body }) => body),
  );
  assert.equal(sent.length, 2);
});

test("a service of release 0.2.0 gets the purchase without its details, and its count is right", async () => {
  const taken = [];
  replyTo = (path, body) => {
    if (body) return "item" in body ? Response.json({}, { status: 400 }) : taken.push(body.id) && Response.json({});
    if (path === "/purchases") return Response.json({ purchases: [purchase("due"), purchase("b")] });
    return Response.json({ due: [purchase("due")], pending: 32, cheated: [], reminder_days: 10 });
  };
  await queuePurchase(order("a", { item: "Mug" }), "extension");
  await sync();
  const { waiting, unlisted } = await currentSummary();
  assert.deepEqual([taken, await outbox.get(), waiting.length + unlisted.waiting], [["a"], [], 31]);
});

test("each alert is notified once, also if it goes and returns, and several share one notification", async () => {
  const alert = (key, id, until = null) => ({
    kind: until ? "deadline" : "warned",
    key,
    until,
    purchase: purchase(id),
  });
  const [week, twoDays] = ["7", "2"].map((key) => alert(key, "a:1", "2026-03-01"));
  for (const alerts of [[week], [], [week], [twoDays], [twoDays, alert("b", "b"), alert("c", "c")]]) {
    await chrome.storage.local.set({ summary: { alerts } });
    await Promise.all([notifyOfAlerts(), notifyOfAlerts()]);
  }
  const reminder = "/cases/a%3A1 Time to get your money back usually runs out on 1 Mar 2026.";
  assert.deepEqual(notifications, [reminder, reminder, "/ At shop-a.com."]);
});

test("a seller's fault does not flag the marketplace while the mark waits", async () => {
  for (const [blame, flagged] of [
    ["seller", undefined],
    ["marketplace", "amazon.com"],
  ]) {
    await queueChange(purchase("a", { shop: "amazon.com" }), { outcome: "bad", blame });
    assert.equal(await cheatAt("https://www.amazon.com"), flagged);
  }
});

test("one checkout leaves one question, which its real confirmation withdraws", async () => {
  await keepQuestion(order("earlier", { order_number: "1" }), "shop-a.com");
  for (const id of ["waiting-page", "next-page"]) await keepQuestion(order(id), "shop-a.com");
  assert.deepEqual(await questionIds(), ["next-page", "earlier"]);
  await withdrawQuestions(order("logged", { order_number: "2" }));
  assert.deepEqual(await questionIds(), ["earlier"]);
});

test("a question ends when the order is logged another way, or after two weeks", async (t) => {
  t.mock.timers.enable({ apis: ["Date"], now: Date.now() });
  for (const number of ["1", "2"]) await keepQuestion(order(number, { order_number: number }), "shop-a.com");
  await chrome.storage.local.set({ summary: { waiting: [purchase("mail", { order_number: "1" })] } });
  t.mock.timers.tick(13 * DAY);
  assert.deepEqual(await questionIds(), ["2"]);
  t.mock.timers.tick(2 * DAY);
  assert.deepEqual(await questionIds(), []);
});

test("switching items off erases them from the questions", async () => {
  await keepQuestion(order("a", { item: "Pregnancy test" }), "shop-a.com");
  await chrome.storage.local.set({ summary: { keepsItems: false } });
  assert.deepEqual(await questionIds(), ["a"]);
  assert.doesNotMatch(JSON.stringify(await chrome.storage.local.get("questions")), /Pregnancy/);
});
