// The popup shows the current tab's shop, and the purchases that wait for an outcome.
import { translateCount } from "../shared/language.js";
import { ask, fill, part, preparePage } from "./common.js";
import { connectionPanel, onConnectionChange, siteAccessPanel } from "./connection.js";
import { currentTab } from "./current-tab.js";
import { listPart, mayBeList } from "./popup-list.js";
import { drawSections } from "./popup-sections.js";
import { questionsPart } from "./popup-questions.js";
import { refusedPart } from "./popup-refused.js";
import { shopPart } from "./popup-shop.js";
/* global keepingFocus */

const AGE_POLL_MS = 500;

preparePage();
const tab = await currentTab();

/** @type {Overview} */
let overview;
let loads = 0;
let changesUnderWay = 0;
let isList = false;

async function load() {
  const turn = ++loads;
  const fresh = await ask("overview", { shopUrl: tab?.shopUrl, tabId: tab?.id, isPrivate: tab?.isPrivate });
  if (turn !== loads) return;
  overview = fresh;
  if (fresh.view?.age?.state === "asking") setTimeout(load, AGE_POLL_MS);
  draw();
}

/**
 * Make a change, and load its effect once no other is under way. An overview from in between would count the change as
 * waiting for the service, and that notice would move the buttons under the user's pointer.
 * @type {Popup["change"]}
 */
async function change(type, fields) {
  loads++;
  changesUnderWay++;
  await ask(type, fields).finally(() => changesUnderWay--);
  if (changesUnderWay === 0) await load();
}

function draw() {
  const { connection, queued } = overview;
  const page = {
    reload: load,
    changePort: () => chrome.runtime.openOptionsPage(),
    show: (/** @type {Connection} */ next) => {
      overview = { ...overview, connection: next };
      draw();
    },
  };
  /** @type {Popup} */
  const popup = { overview, draw, change };
  const connected = connection.state === "connected";
  keepingFocus(document, () => {
    fill("connection", ...(connected ? [] : connectionPanel(connection, page)));
    fill("site-access", ...(tab && !tab.isRead ? siteAccessPanel(connection) : []));
    fill("refused", ...refusedPart(popup));
    fill("questions", ...questionsPart(popup));
    fill("shop", ...shopPart(popup, tab));
    drawSections(popup);
    fill("list", ...(connected && tab && isList ? listPart(popup, tab.id) : []));
    fill("queued", queued > 0 && translateCount("queued", queued));
    part("dashboard").hidden = !connected;
  });
}

part("dashboard").addEventListener("click", () => ask("open-dashboard", { next: "/" }));
part("settings").addEventListener("click", () => chrome.runtime.openOptionsPage());
onConnectionChange(load);
await load();
// Last, since a busy page can take long to answer.
isList = await mayBeList(tab);
if (isList) draw();
