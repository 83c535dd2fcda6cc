// The options page, which is also where a new user pairs.
import { translate } from "../shared/language.js";
import { ask, fill, part, preparePage } from "./common.js";
import { connectionPanel, onConnectionChange, siteAccessPanel } from "./connection.js";
/* global keepingFocus */

preparePage();

const [port, days, marks] = ["port", "days", "marks"].map((id) => /** @type {HTMLInputElement} */ (part(id)));
let loads = 0;

async function load() {
  const turn = ++loads;
  /** @type {Settings} */
  const { connection, reminderDays, searchMarks, dismissals } = await ask("settings");
  if (turn !== loads) return;
  show(connection);
  // A field that the user is typing in is left alone.
  if (document.activeElement !== port) port.value = String(connection.port);
  if (document.activeElement !== days) days.value = String(reminderDays ?? "");
  days.disabled = connection.state !== "connected";
  marks.checked = searchMarks;
  part("dismissals").textContent = translate("dismissalsCount", dismissals);
  part("forget").toggleAttribute("disabled", dismissals === 0);
}

/** @param {Connection} connection */
function show(connection) {
  keepingFocus(document, () => {
    fill("connection", ...connectionPanel(connection, { reload: load, show, changePort: () => port.select() }));
    fill("site-access", ...siteAccessPanel(connection));
  });
  part("dashboard").hidden = connection.state !== "connected";
}

/** @type {(type: string, fields?: object) => Promise<void>} */
async function save(type, fields) {
  part("saved").textContent = "";
  await ask(type, fields);
  await load();
  part("saved").textContent = translate("saved");
}

port.addEventListener("change", () => port.reportValidity() && save("set-port", { port: port.valueAsNumber }));
days.addEventListener("change", () => days.reportValidity() && save("set-reminder-days", { days: days.valueAsNumber }));
marks.addEventListener("change", () => save("set-search-marks", { on: marks.checked }));
part("forget").addEventListener("click", () => save("forget-dismissals"));
part("dashboard").addEventListener("click", () => ask("open-dashboard", { next: "/" }));
onConnectionChange(load);
await load();
