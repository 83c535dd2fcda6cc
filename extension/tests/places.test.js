import assert from "node:assert/strict";
import { test } from "node:test";
import { belongsTo, placeOf } from "../src/background/places.js";

for (const [address, shop, expected] of [
  ["https://www.shop-a.com", "shop-a.com", true],
  ["https://checkout.shop-a.com.:8443/", "shop-a.com", true],
  ["https://www.com", "www.com", true],
  ["https://myshop-a.com", "shop-a.com", false],
  ["https://shop-a.com.shop-b.com", "shop-a.com", false],
  ["https://shop-a.co.uk", "shop-a.com", false],
  ["https://www.etsy.com/shop/WoolWorks", "etsy.com/shop/woolworks", true],
  ["https://www.etsy.com/shop/WoolWorks2", "etsy.com/shop/woolworks", false],
  ["https://www.etsy.com/shop/WoolWorks", "etsy.com", false],
  ["https://www.etsy.com", "etsy.com/shop/woolworks", false],
  ["https://m.ebay.com/usr/my.shop-a.com", "shop-a.com", false],
]) {
  test(`${address} ${expected ? "belongs" : "does not belong"} to ${shop}`, () => {
    assert.equal(belongsTo(placeOf(address), shop), expected);
  });
}
