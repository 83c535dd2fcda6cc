// Keeps the facts of the small print for the card: those on this page, on the linked pages, and from earlier in the visit.
/* global Hosts, IdleReader, addressText */
/* global bestOfEachKind, factsInTab, fetchPage, linkedPages, quotedFacts, sendToBackground */
/* exported SmallPrint */

/** At these verdicts the card shows every fact. At the others it shows only a recurring charge, unless asked. */
const DOUBTFUL_VERDICTS = ["unknown", "caution", "avoid"];

class SmallPrint {
  #onChange;
  #reader = new IdleReader(
    () => void this.#readPage(),
    () => [Math.round((document.body.textContent ?? "").length / 20)],
  );
  #page = { isCheckout: false, shopUrl: location.origin };
  #isMarketplace = Hosts.marketplace(location.hostname) !== null;
  #country = "";
  /** @type {{address: string, facts: SmallPrintFact[]}} */
  #inTab = { address: "", facts: [] };
  /** @type {SmallPrintFact | null} */
  #earlierCharge = null;
  /** @type {SmallPrintFact[]} */
  #onLinkedPages = [];
  /** @type {NonNullable<SmallPrintView["linked"]>} */
  #linked = { state: "unasked" };

  /** @param {() => void} onChange called when there may be something new to show */
  constructor(onChange) {
    this.#onChange = onChange;
    // Choosing a variant or ticking a box changes what the user agrees to.
    addEventListener("change", ({ target }) => isChoice(target) && this.#reader.readAgain(), true);
  }

  /**
   * Say what the page in the tab is now, and which advice its card shows.
   * @param {{isCheckout: boolean, shopUrl: string}} page
   * @param {AdviceView | null} advice null if the page is not to be read
   */
  follow(page, advice) {
    if (page.isCheckout !== this.#page.isCheckout) this.#reader.readAgain();
    this.#page = page;
    this.#country = advice?.country ?? new Intl.Locale(navigator.language).maximize().region ?? "";
    // On a marketplace, the text before the checkout is that of many sellers and advertisers.
    this.#reader.want(advice !== null && (page.isCheckout || !this.#isMarketplace));
    this.#onChange();
  }

  /**
   * @param {AdviceView} advice
   * @returns {SmallPrintView}
   */
  viewFor({ verdict, statesReductions }) {
    const showsAll = DOUBTFUL_VERDICTS.includes(verdict) || this.#linked.state === "read";
    const facts = bestOfEachKind([
      ...(this.#inTab.address === addressText() ? this.#inTab.facts : []),
      ...(this.#page.isCheckout && this.#earlierCharge ? [this.#earlierCharge] : []),
      ...this.#onLinkedPages,
    ]);
    return {
      facts: facts.filter(
        ({ kind }) => kind === "recurring" || (showsAll && !(kind === "reduced" && statesReductions)),
      ),
      linked: this.#isMarketplace ? null : this.#linked,
    };
  }

  /** Fetch the shop's pages of small print, and quote from them. */
  async readLinkedPages() {
    this.#linked = { state: "reading" };
    this.#onChange();
    const sources = linkedPages();
    const pages = await Promise.all(sources.map(({ url }) => fetchPage(url)));
    this.#onLinkedPages = pages.flatMap((page, place) =>
      page ? quotedFacts(page, this.#country).map((fact) => ({ ...fact, source: sources[place] })) : [],
    );
    this.#linked = { state: "read", found: sources.length, read: pages.filter(Boolean).length };
    this.#noteCharge(bestOfEachKind(this.#onLinkedPages));
    this.#onChange();
  }

  async #readPage() {
    if (this.#page.isCheckout) this.#earlierCharge ??= await sendToBackground("earlier-charge", this.#page);
    this.#inTab = { address: addressText(), facts: factsInTab(this.#country, this.#page.isCheckout) };
    // A charge on the checkout itself must go when the user unticks its box.
    if (!this.#page.isCheckout) this.#noteCharge(this.#inTab.facts);
    this.#onChange();
  }

  /**
   * Keep a recurring charge for the checkout, which is usually another page.
   * @param {SmallPrintFact[]} facts
   */
  #noteCharge(facts) {
    const charge = facts.find(({ kind }) => kind === "recurring");
    if (!charge) return;
    const source = charge.source ?? { url: location.href };
    this.#earlierCharge = { ...charge, source };
    void sendToBackground("note-charge", { shopUrl: this.#page.shopUrl, quote: charge.quote, url: source.url });
  }
}

/** @param {EventTarget | null} control */
function isChoice(control) {
  return control instanceof Element && control.matches('select, [type="checkbox"], [type="radio"]');
}
