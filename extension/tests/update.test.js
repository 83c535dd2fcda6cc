import assert from "node:assert/strict";
import { test } from "node:test";

import { reloadIfUpdated } from "../src/background/update.js";
import { fakeBrowser } from "./fake-browser.js";

/** How often an extension of version 0.9.0 reloads in three looks. The reloads change nothing. */
async function reloads({ service = "0.10.0", disk = "0.10.0", popups = [], session = {}, paired = true }) {
  let count = 0;
  fakeBrowser();
  chrome.tabs = { query: async () => [{ id: 7 }] };
  chrome.runtime = {
    getManifest: () => ({ version: "0.9.0" }),
    getURL: (path) => `extension:${path}`,
    getContexts: async () => popups,
    reload: () => count++,
  };
  chrome.storage.session.get = async () => session;
  globalThis.fetch = async (url) => {
    const version = url.startsWith("extension:") ? disk : service;
    if (!version) throw new TypeError("Failed to fetch");
    return Response.json({ name: "emptor", api: 1, version });
  };
  if (paired) await chrome.storage.local.set({ service: { url: "http://127.0.0.1:1", token: "t" } });
  for (let look = 0; look < 3; look++) await reloadIfUpdated();
  return count;
}

const checkout = { origin: "https://shop.example", time: Date.now(), checkout: "last" };

for (const [name, situation, expected] of [
  ["once when service and folder are newer", {}, 1],
  ["not when its folder was not renewed", { disk: "0.9.0" }, 0],
  ["not when its folder is gone", { disk: null }, 0],
  ["not before the service has been restarted", { service: "0.9.0" }, 0],
  ["not for an older service", { service: "0.8.11" }, 0],
  ["not while the service is away", { service: null }, 0],
  ["not before the user has chosen a service", { paired: false }, 0],
  ["not while the popup is open", { popups: [{}] }, 0],
  ["not while the user pairs", { session: { pairing: { status: "pending" } } }, 0],
  ["not during a checkout", { session: { "trail:7": checkout } }, 0],
]) {
  test(`it reloads ${name}`, async () => assert.equal(await reloads(situation), expected));
}
