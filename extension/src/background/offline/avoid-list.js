// A hashed copy of the hosts that would get `avoid`, from which the extension warns while the service is away.
import { Unreachable, call, unanswered } from "../client.js";
import { choicesFor } from "../dismissals.js";
import { inTurn } from "../storage.js";
import { coveringNames, decodeHashes, includesName } from "./hashed-hosts.js";
import { largeValue } from "./large-value.js";

/** The service cannot call the extension, so the extension asks this often whether the list has changed. */
const RENEW_MS = 5000;

/** The `evidence` of an advice that comes from the copy. */
export const FROM_AVOID_LIST = "avoid-list";

const EMPTY = { version: "", hashes: new Uint8Array() };
const copy = largeValue("avoidList", EMPTY);
const renewing = inTurn();
/** @type {ReturnType<typeof setTimeout> | undefined} */
let timer;

/** Bring the copy up to date, and go on doing so for as long as the service answers. */
export function renewAvoidList() {
  return renewing(async () => {
    clearTimeout(timer);
    const held = await copy.get();
    try {
      const { version, hashes } = await call("GET", `/avoid-list?have=${held.version}`);
      if (typeof hashes === "string") await copy.set({ version, hashes: decodeHashes(hashes) });
      timer = setTimeout(renewAvoidList, RENEW_MS);
    } catch (error) {
      // The user has revoked this browser or deleted all data, and the copy must not outlive either.
      if (error instanceof Unreachable && error.state === "unpaired" && held.version) await copy.set(EMPTY);
      unanswered(error);
    }
  });
}

/**
 * @param {string} shopUrl
 * @returns {Promise<Advice | null>} a warning if the copy covers the address
 */
export async function adviceFromAvoidList(shopUrl) {
  const [{ hashes }, names] = [await copy.get(), coveringNames(shopUrl)];
  const areListed = await Promise.all(names.map((name) => includesName(hashes, name)));
  if (!areListed.includes(true)) return null;

  const listed = areListed.lastIndexOf(true);
  const reasons = ["warned_before", "service_away"].map((kind) => ({ kind, text: "" }));
  /** @type {Advice[]} */
  const candidates = names
    .slice(listed)
    .map((shop) => ({ shop, name: names[listed], verdict: "avoid", evidence: FROM_AVOID_LIST, reasons }));
  // The service files "Continue anyway" under the shop's key, which for a listed subdomain is one of its parents.
  const choices = await Promise.all(candidates.map((advice) => choicesFor(advice, false)));
  return candidates.find((_, index) => choices[index].continued) ?? candidates[0];
}
