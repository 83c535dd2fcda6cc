// The warning as a page of its own, for a site that would not leave it standing.
import { ask, fill, preparePage } from "./common.js";
/* global warningPanel */

preparePage();

const asked = new URLSearchParams(location.hash.slice(1));
const shopUrl = asked.get("shop") ?? "";
const wanted = asked.get("page") ?? "";
const { protocol, origin } = new URL(shopUrl);
const returnToShop = () =>
  protocol.startsWith("http") && location.replace(wanted.startsWith(`${origin}/`) ? wanted : origin);

/** @type {AdviceView | null} */
const view = await ask("warning", { shopUrl });
if (view) {
  const proceed = () => ask("continue", { shopUrl }).then(returnToShop);
  fill("warning", warningPanel(view, { goBack: () => ask("leave"), proceed }));
} else returnToShop();
