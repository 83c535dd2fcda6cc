// Asks the service for a token, and waits until the user approves in the dashboard.
import { translate } from "../shared/language.js";
import { Refusal, Unreachable, address, request, setAddress, unanswered } from "./client.js";
import { stored } from "./storage.js";

const POLL_MS = 1000;

/** The open request, or how the latest one ended. */
export const pairing = stored("session", "pairing", /** @type {Pairing | null} */ (null));

function browserName() {
  const agent = navigator.userAgent;
  if (agent.includes("Firefox/")) return "Firefox";
  return agent.includes("Edg/") ? "Edge" : translate("chromiumName");
}

/** @returns {Promise<ConnectionState>} "unpaired" unless something stands in the way of pairing */
export async function startPairing() {
  await cancelPairing();
  await setAddress(await address());
  try {
    const { id, code, approve_url: approveUrl } = await request("POST", "/pairings", { name: browserName() });
    await pairing.set({ status: "pending", id, code, approveUrl });
    void awaitApproval();
  } catch (error) {
    if (error instanceof Unreachable) return error.state;
    if (!(error instanceof Refusal)) throw error;
    if (!error.isPassing) return "version";
    await pairing.set({ status: "busy" });
  }
  return "unpaired";
}

/** Forget the open request, and withdraw it from the service so that its code can no longer be approved. */
export async function cancelPairing() {
  const open = await pairing.get();
  await pairing.set(null);
  if (open?.status === "pending") await request("DELETE", `/pairings/${encodeURIComponent(open.id)}`).catch(unanswered);
}

let waiting = false;

/** The service ends the wait by letting the request expire. Reading storage keeps the worker awake meanwhile. */
export async function awaitApproval() {
  if (waiting) return;
  waiting = true;
  try {
    for (let open = await pairing.get(); open?.status === "pending"; open = await pairing.get()) {
      await claim(open.id);
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    }
  } finally {
    waiting = false;
  }
}

/** @param {string} id */
async function claim(id) {
  const reply = await request("POST", `/pairings/${encodeURIComponent(id)}/claim`, {}).catch((error) => ({
    status: error instanceof Refusal && error.isPassing ? "pending" : "expired",
  }));
  if (reply.status === "pending") return;
  if (reply.token) await setAddress({ ...(await address()), token: reply.token });
  /** @type {Pairing | null} */
  const ending = reply.token ? null : { status: reply.status === "denied" ? "denied" : "expired" };
  await pairing.update((open) => (open?.status === "pending" && open.id === id ? ending : open));
}
