import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { test } from "node:test";
import { coveringNames, decodeHashes, includesName } from "../src/background/offline/hashed-hosts.js";

function hashesOf(names) {
  const hashes = names.map((name) => createHash("sha256").update(name).digest().subarray(0, 6));
  return decodeHashes(Buffer.concat(hashes.sort(Buffer.compare)).toString("base64"));
}

test("every listed name is found in a list of any length, and no other", async () => {
  for (const length of [0, 1, 2, 3, 64]) {
    const names = Array.from({ length: 70 }, (_, number) => `shop-${number}.example`);
    const hashes = hashesOf(names.slice(0, length));
    const found = await Promise.all(names.map((name) => includesName(hashes, name)));
    assert.deepEqual(
      found,
      names.map((_, number) => number < length),
    );
  }
});

test("a host is covered by itself and its parents, and a seller only by its own key", () => {
  assert.deepEqual(coveringNames("https://www.a.shop.com."), ["www.a.shop.com", "a.shop.com", "shop.com"]);
  assert.deepEqual(coveringNames("https://www.ebay.de/usr/Name"), ["ebay.de/usr/name"]);
  assert.deepEqual(coveringNames("http://intranet"), []);
});
