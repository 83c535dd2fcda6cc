// Tracks sites that fill a tab's window in a frame, and so are what the user sees under another site's address.
import { stored } from "../storage.js";
import { tellTab, windowSize } from "../tabs.js";
import { standingAdvice } from "./standing.js";

/** The share of the window's area that a frame must cover. It leaves room for a banner and a menu around the frame. */
const FILLS = 0.6;
const MOST_FRAMES = 5;

/** By tab: the origins of the frames, and of the page around them unless that is a blank or a blob. */
const frames = stored(
  "session",
  "frames",
  /** @type {Record<number, {around: string, origins: string[]} | undefined>} */ ({}),
);

/**
 * @param {Record<string, unknown>} message the frame's size
 * @param {import("../from-tabs.js").TabSender} sender the frame
 */
export async function noteFrame({ width, height }, { url, tab }) {
  const { origin } = new URL(url);
  const whole = tab.url?.startsWith(`${origin}/`) ? undefined : await windowSize(tab.id);
  if (!whole) return null;
  const around = tab.url?.startsWith("http") ? new URL(tab.url).origin : "";
  const share = Math.min(1, Number(width) / whole.width) * Math.min(1, Number(height) / whole.height);
  if (!(share >= FILLS)) return null;
  // One that is known to be harmless must not crowd out the others.
  const advice = await standingAdvice(origin, tab.incognito);
  if (advice && advice.verdict !== "avoid") return null;
  await frames.update((all) => {
    const before = all[tab.id]?.around === around ? (all[tab.id]?.origins ?? []) : [];
    return { ...all, [tab.id]: { around, origins: [...new Set([origin, ...before])].slice(0, MOST_FRAMES) } };
  });
  void tellTab(tab.id, "refresh");
  return null;
}

/**
 * The shop to avoid that fills the tab, if there is one.
 * @param {import("../from-tabs.js").TabSender} sender
 */
export async function framedWarning({ url, tab }) {
  const { around, origins = [] } = (await frames.get())[tab.id] ?? {};
  // A page that comes back from the browser's cache asks before the last one's frames are forgotten.
  if (around && around !== new URL(url).origin) return null;
  for (const shopUrl of origins) {
    const advice = await standingAdvice(shopUrl, tab.incognito);
    if (advice?.verdict === "avoid") return { shopUrl, advice };
  }
  return null;
}

/** @param {number} tabId */
export function forgetFrames(tabId) {
  return frames.update((all) => ({ ...all, [tabId]: undefined }));
}
