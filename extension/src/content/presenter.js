// Decides what this tab shows, from the page, the advice and the user's clicks.
/* global Overlay, cardPanel, cardPill, cardTip, element, loadScripts, loadStyles, noticePanel, sendToBackground */
/* global SmallPrint, chargeTip, signalReader, returnFromStandIn, warnOutside, warningDialog */
/* exported Presenter */

const NOTICE_MS = { logged: 20_000, queued: 20_000, undone: 8000, ask: 0, off: 20_000 };
/** A page that rewrites its document more often than this is taken to be fighting the warning. */
const MOST_REWRITES = 5;

/** @typedef {"payment" | "charge"} Tip A note that stands above the closed card at a checkout. */

class Presenter {
  /** @type {PageReading} */
  page = { isShop: false, isCheckout: false, shopUrl: location.origin };
  /** @type {TabAdvice | null} */
  #advice = null;
  /** @type {Notice | null} */
  #notice = null;
  /** @type {Overlay | undefined} */
  #overlay;
  /** @type {IdleReader | undefined} */
  #signals;
  /** @type {SmallPrint | undefined} */
  #smallPrint;
  /** @type {boolean | undefined} Undefined until the user opens or closes the card. */
  #openChoice;
  #isLookingUp = false;
  /** @type {Set<Tip>} */
  #closedTips = new Set();
  #asked = 0;
  #drawn = "";
  #noticeTimer = 0;
  #rewrites = 0;

  /** @param {PageReading} page */
  setPage(page) {
    const moved = page.shopUrl !== this.page.shopUrl || Boolean(page.offer) !== Boolean(this.page.offer);
    const changed = JSON.stringify(page) !== JSON.stringify(this.page);
    this.page = page;
    if (moved) {
      this.#advice = null;
      this.#openChoice = undefined;
    }
    this.#readPage();
    if (!changed) return;
    this.#draw();
    void this.refresh();
  }

  async refresh() {
    const question = ++this.#asked;
    const advice = await sendToBackground("advice", this.page);
    if (question !== this.#asked) return; // The tab has moved on, or a newer answer is on its way.
    if (!advice && this.#advice?.presentation === "warning") return; // Only an answer ends a warning.
    this.#advice = advice;
    this.#draw();
    if (advice?.presentation !== "warning") returnFromStandIn();
    this.#readPage();
    await this.#mentionServiceOff();
  }

  /** A checkout without advice says so if Emptor is off. The notice goes when the advice comes. */
  async #mentionServiceOff() {
    if (this.#advice && this.#notice?.kind === "off") this.notify(null);
    if (this.#advice || this.#notice || !this.page.isCheckout) return;
    const notice = await sendToBackground("off-notice");
    if (notice) this.notify(notice);
  }

  #readPage() {
    void this.#readSignals();
    void this.#readSmallPrint();
  }

  /** Only a shop page is read, and only if the service has no better evidence. */
  async #readSignals() {
    const isWanted = () => this.page.isShop && !this.page.isCheckout && Boolean(this.#advice?.view.wantsPage);
    if (isWanted() && !this.#signals) await loadScripts("signals");
    if (typeof signalReader === "undefined") return;
    (this.#signals ??= signalReader((page) => this.#tell("page-signals", page))).want(isWanted());
  }

  /** The small print is read wherever a shop page has a card. */
  async #readSmallPrint() {
    const onCard = () => (this.page.isShop && this.#advice?.presentation !== "warning" ? this.#view : null);
    if (onCard() && !this.#smallPrint) await loadScripts("small-print");
    if (typeof SmallPrint === "undefined") return;
    (this.#smallPrint ??= new SmallPrint(() => this.#draw())).follow(this.page, onCard());
  }

  /**
   * @param {"page-signals" | "check-age"} type
   * @param {object} [fields]
   */
  async #tell(type, fields) {
    await sendToBackground(type, { ...this.page, ...fields });
    await this.refresh();
  }

  /** Draw everything again after the page has rewritten its document, which removes all listeners. */
  redraw() {
    this.#drawn = "";
    if (++this.#rewrites > MOST_REWRITES && this.#advice?.presentation === "warning") return this.#warnOutside();
    this.#draw();
  }

  /** @param {TabAdvice} advice on the site as a whole, which the probe got before this was loaded */
  offer(advice) {
    if (this.#advice || this.page.shopUrl !== location.origin || this.page.offer) return;
    this.#advice = advice;
    void loadStyles(); // A known shop's card is not drawn yet, but will be as soon as the page is parsed.
    this.#draw();
  }

  /** @param {Notice | null} notice */
  notify(notice) {
    this.#notice = notice;
    clearTimeout(this.#noticeTimer);
    if (notice && NOTICE_MS[notice.kind]) this.#noticeTimer = setTimeout(() => this.#expire(), NOTICE_MS[notice.kind]);
    this.#draw();
  }

  /** Close the notice, unless the user is in another tab or has the pointer or the focus on it. */
  #expire() {
    const attended = document.querySelector("emptor-card:is(:hover, :focus-within)");
    this.notify(document.hidden || attended ? this.#notice : null);
  }

  /** A card that opens by itself does so when the user arrives, and not again on each of the shop's pages. */
  get #open() {
    const hasArrived = !document.referrer.startsWith(`${location.origin}/`);
    return this.#openChoice ?? (this.#advice?.presentation === "open-card" && hasArrived);
  }

  /** The advice that this page shows, if any. */
  get #view() {
    const { isShop, isCheckout } = this.page;
    const presentation = this.#advice?.presentation ?? "none";
    const isShown = presentation === "card-on-shop-pages" ? isShop || isCheckout : presentation !== "none";
    return isShown ? (this.#advice?.view ?? null) : null;
  }

  #draw() {
    const view = this.#view;
    const warn = this.#advice?.presentation === "warning";
    const smallPrint = (view && this.#smallPrint?.viewFor(view)) ?? null;

    // An XML or SVG document has no place for the overlay.
    if (!document.contentType.includes("html")) return void (warn && this.#warnOutside());

    const closed = [smallPrint?.facts ?? [], this.page.isCheckout && [...this.#closedTips], this.#notice];
    const opened = this.#open && [smallPrint?.linked, this.#isLookingUp];
    const state = JSON.stringify(warn ? [view] : [view, closed, opened]);
    if (state === this.#drawn) return;
    if (!view && !this.#notice) this.#overlay?.hide();
    else if (this.#overlay)
      this.#overlay.show(
        view && warn ? warningDialog(view, () => this.#choose("continue")) : this.#corner(view, smallPrint),
      );
    else return void this.#prepare();
    this.#drawn = state;
  }

  /** Most pages show nothing, so the styles are fetched only for one that does. */
  async #prepare() {
    const styles = await loadStyles();
    if (!styles) return;
    this.#overlay ??= new Overlay(styles.theme + styles.card, () => this.#warnOutside());
    this.#draw();
  }

  #warnOutside() {
    if (this.#advice) warnOutside(this.#advice.view, this.page);
  }

  /**
   * @param {AdviceView | null} view
   * @param {SmallPrintView | null} smallPrint
   */
  #corner(view, smallPrint) {
    const toggle = () => {
      this.#openChoice = !this.#open;
      this.#draw();
    };
    const noticeActions = {
      confirm: async () => this.notify(await sendToBackground("confirm-purchase")),
      decline: async () => this.notify(await sendToBackground("decline-purchase")),
      undo: async () => this.notify(await sendToBackground("undo-purchase")),
      close: () => this.notify(null),
    };
    const panelActions = {
      dismiss: () => this.#choose("dismiss"),
      explain: () => sendToBackground("explain", this.page),
      checkAge: () => this.#tell("check-age"),
      readLinked: () => this.#smallPrint?.readLinkedPages(),
      lookUp: () => {
        this.#isLookingUp = !this.#isLookingUp;
        this.#draw();
      },
    };
    const corner = element(
      "div",
      { class: "corner" },
      this.#notice && noticePanel(this.#notice, noticeActions),
      ...(view && this.page.isCheckout ? this.#checkoutTips(view, smallPrint) : []),
      view && cardPill(view, { isOpen: this.#open, facts: smallPrint?.facts.length ?? 0 }, toggle),
      view && this.#open && cardPanel(view, { smallPrint, isLookingUp: this.#isLookingUp }, panelActions),
    );
    corner.addEventListener("keydown", (event) => event.isTrusted && event.key === "Escape" && this.#open && toggle());
    return corner;
  }

  /**
   * @param {AdviceView} view
   * @param {SmallPrintView | null} smallPrint
   */
  #checkoutTips({ verdict }, smallPrint) {
    const closer = (/** @type {Tip} */ tip) => () => {
      this.#closedTips.add(tip);
      this.#draw();
    };
    const isDoubtful = verdict === "unknown" || verdict === "caution";
    // The open card quotes the charge itself.
    const charge = !this.#open && smallPrint?.facts.find(({ kind }) => kind === "recurring");
    return [
      charge && !this.#closedTips.has("charge") && chargeTip(charge, closer("charge")),
      isDoubtful && !this.#closedTips.has("payment") && cardTip(closer("payment")),
    ];
  }

  /** @param {"dismiss" | "continue"} choice */
  async #choose(choice) {
    await sendToBackground(choice, this.page);
    this.#openChoice = false;
    await this.refresh();
  }
}
