// Shows work on the sources as it goes on, and says when a form is waiting for a download.
import { load } from "./load.js";

const POLL_MS = 1000;
const CONTROLS = "a, button, summary, [tabindex]";

/** @type {Map<string, Node>} What each part last came as, so that one which has not changed is left alone. */
const served = new Map([...document.querySelectorAll("[data-fresh]")].map((part) => [part.id, part.cloneNode(true)]));

/**
 * @param {Element} part
 * @param {Element} fresh
 */
function renew(part, fresh) {
  if (served.get(part.id)?.isEqualNode(fresh)) return;
  served.set(part.id, fresh.cloneNode(true));
  const focused = part.contains(document.activeElement) ? document.activeElement?.textContent : null;
  part.replaceChildren(...fresh.childNodes);
  const again = [...part.querySelectorAll(CONTROLS)].find((control) => control.textContent === focused);
  if (again instanceof HTMLElement || again instanceof SVGElement) again.focus({ preventScroll: true });
}

async function follow() {
  const reply = document.hidden ? null : await load(location.href);
  if (reply && !reply.ok) return;
  for (const part of document.querySelectorAll("[data-fresh]")) {
    const fresh = reply?.page.getElementById(part.id);
    if (fresh) renew(part, fresh);
  }
  followWhileBusy();
}

function followWhileBusy() {
  if (document.querySelector("[data-busy]")) setTimeout(follow, POLL_MS);
}

followWhileBusy();

for (const form of document.querySelectorAll("form")) {
  const button = form.querySelector("button");
  const { slow } = form.dataset;
  if (!slow || !button) continue;
  const usual = button.textContent;
  form.addEventListener("submit", () => Object.assign(button, { textContent: slow, disabled: true }));
  addEventListener("pageshow", () => Object.assign(button, { textContent: usual, disabled: false }));
}
