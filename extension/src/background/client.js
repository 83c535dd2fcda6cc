// The only code that talks to the service.
import { translate } from "../shared/language.js";
import { SERVICE_ACCESS } from "../shared/permissions.js";
import { stored } from "./storage.js";

const API_VERSION = 1;
const DEFAULT_PORT = 8267;
const GREETING_LASTS_MS = 10_000;
const GREETING_TIMEOUT_MS = 8000;
// Under the 30 seconds after which the browser ends a worker that waits for a reply.
const TIMEOUT_MS = 25_000;

const service = stored("local", "service", /** @type {{url?: string, token?: string}} */ ({}));
/** How the latest attempt to reach the service went. */
export const lastState = stored("session", "state", /** @type {ConnectionState | null} */ (null));

/** @type {ConnectionState | null} A copy of `lastState` that can be read without waiting for storage. */
let latest = null;

/** Whether the latest call found no Emptor at the port. One that is starting may hold the port in silence. */
export function isAway() {
  return latest === "stopped" || latest === "foreign";
}

/** The service cannot be used now. Whatever was to be sent can wait. */
export class Unreachable extends Error {
  /** @param {ConnectionState} state */
  constructor(state) {
    super(translate(`state_${state}`));
    this.state = state;
  }
}

/** The service is there, but this request failed. */
export class Refusal extends Error {
  /**
   * @param {number} status 0 if the answer was lost
   * @param {string} message
   */
  constructor(status, message) {
    super(message);
    this.status = status;
  }

  /** Whether the same request may succeed later. */
  get isPassing() {
    return this.status >= 500 || [0, 408, 429].includes(this.status);
  }
}

/**
 * For `catch`: null if the service was the trouble, while a fault of ours is thrown on.
 * @param {unknown} error
 */
export function unanswered(error) {
  if (error instanceof Unreachable || error instanceof Refusal) return null;
  throw error;
}

/** Only the port of the stored address is used, so that nothing is ever sent beyond this machine. */
export async function address() {
  const { url = "", token } = await service.get();
  const port = URL.canParse(url) ? Number(new URL(url).port || 80) : DEFAULT_PORT;
  return { port, origin: `http://127.0.0.1:${port}`, token, chosen: Boolean(url) };
}

/** @param {{port: number, token?: string}} connection without a token, the present one is kept */
export function setAddress({ port, token }) {
  return service.update((before) => ({ url: `http://127.0.0.1:${port}`, token: token ?? before.token }));
}

/**
 * @param {string} url
 * @param {RequestInit} options
 * @param {number} timeout
 */
async function exchange(url, options, timeout) {
  const signal = AbortSignal.timeout(timeout);
  const response = await fetch(url, { ...options, signal, cache: "no-store", credentials: "omit", redirect: "manual" });
  return { ok: response.ok, status: response.status, json: await response.json().catch(() => null) };
}

/**
 * @param {string} origin
 * @returns {Promise<ConnectionState>} "connected" if Emptor is what listens there
 */
async function ping(origin) {
  if (!(await chrome.permissions.contains(SERVICE_ACCESS))) return "permission";
  try {
    const { json } = await exchange(`${origin}/api/v1/ping`, {}, GREETING_TIMEOUT_MS);
    if (json?.name !== "emptor") return "foreign";
    return json.api === API_VERSION ? "connected" : "version";
  } catch (error) {
    // A free port refuses at once. Silence means that something holds it.
    return error instanceof Error && error.name === "TimeoutError" ? "foreign" : "stopped";
  }
}

/** @type {{origin: string, state: ConnectionState, until: number} | null} */
let greeting = null;

/**
 * Make sure that Emptor is what listens, before the token and the user's shops are sent there. A refused port is tried
 * anew each time. What holds the port is remembered for a while, so that a silent program is waited for only once.
 * @param {string} origin
 */
async function greet(origin) {
  const known = greeting?.origin === origin && Date.now() < greeting.until ? greeting.state : null;
  const state = known ?? (await ping(origin));
  if (!known && (state === "connected" || state === "foreign")) {
    greeting = { origin, state, until: Date.now() + GREETING_LASTS_MS };
  }
  if (state !== "connected") throw new Unreachable(state);
}

function forgetGreeting() {
  greeting = null;
}

/**
 * Send a request that needs no token.
 * @param {string} method
 * @param {string} path below /api/v1
 * @param {object} [body]
 * @param {Record<string, string>} [headers]
 * @returns {Promise<any>} the reply's JSON
 */
export async function request(method, path, body, headers) {
  const { origin } = await address();
  await greet(origin);
  const options = { method, headers: { "Content-Type": "application/json", ...headers }, body: JSON.stringify(body) };
  const reply = await exchange(`${origin}/api/v1${path}`, options, TIMEOUT_MS).catch(() => null);
  if (reply?.ok && (reply.json || reply.status === 204)) return reply.json;
  // Another program may have taken the port since, and its answer says nothing about this request.
  forgetGreeting();
  await greet(origin);
  if (!reply || reply.ok) throw new Refusal(0, translate("answerLost"));
  if (reply.status === 401) throw new Unreachable("unpaired");
  throw new Refusal(reply.status, reply.json?.error?.message ?? `HTTP ${reply.status}`);
}

/**
 * Send a request with the extension's token.
 * @param {string} method
 * @param {string} path below /api/v1
 * @param {object} [body]
 */
export async function call(method, path, body) {
  /** @type {ConnectionState} */
  let state = "connected";
  try {
    const { token } = await address();
    if (!token) throw new Unreachable("unpaired");
    return await request(method, path, body, { Authorization: `Bearer ${token}` });
  } catch (error) {
    if (error instanceof Unreachable) state = error.state;
    throw error;
  } finally {
    latest = state;
    void lastState.set(state);
  }
}

/**
 * Check the connection afresh. Until the user has paired or chosen a port, no port is touched.
 * @returns {Promise<ConnectionState>}
 */
export async function diagnose() {
  const { origin, chosen } = await address();
  forgetGreeting();
  try {
    if (chosen) await greet(origin);
    await call("GET", "/purchases?limit=1");
  } catch (error) {
    if (error instanceof Unreachable) {
      await lastState.set(error.state);
      return error.state;
    }
    unanswered(error);
  }
  return "connected";
}
