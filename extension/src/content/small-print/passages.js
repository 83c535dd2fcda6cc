// Cuts a page into passages of text. It works on the page in the tab and on one that was fetched and never drawn.
/* exported passagesOf, sentencesOf, foldedText */

/** These bound the work on a page of any size. */
const PASSAGE_LIMITS = { nodes: 40_000, length: 5000 };

/** Elements that continue a passage. A table's row is one passage, so that a figure stays with its label. */
const INLINE_TAGS = new Set(
  "a abbr b bdi big code em font i ins mark nobr small span strong sub sup td th time u wbr".split(" "),
);
/** Elements whose text is no statement: code, choices in a form, and what is struck out. */
const UNREAD_TAGS = new Set("script style noscript template svg select textarea iframe del s strike".split(" "));

/** @typedef {{text: string, element: Element}} Passage `element` is the nearest one that holds all of the text. */

/**
 * Return the paragraphs, list items, table rows and other runs of text under `root`, in the order of the page.
 * @param {Element} root
 * @returns {Passage[]}
 */
function passagesOf(root) {
  /** @type {Passage[]} */
  const passages = [];
  /** @type {Text[]} */
  let run = [];
  let visited = 0;

  function endPassage() {
    const written = run.filter(({ data }) => data.trim());
    if (written.length > 0) passages.push({ text: joinedText(run), element: holderOf(written) });
    run = [];
  }

  /** @param {Element | ShadowRoot} parent */
  function visit(parent) {
    for (let node = parent.firstChild; node && visited++ < PASSAGE_LIMITS.nodes; node = node.nextSibling) {
      if (node instanceof Text) run.push(node);
      if (!(node instanceof Element) || UNREAD_TAGS.has(node.localName)) continue;
      if (node.shadowRoot) visitApart(node.shadowRoot);
      if (INLINE_TAGS.has(node.localName)) visit(node);
      else visitApart(node);
    }
  }

  /** @param {Element | ShadowRoot} block */
  function visitApart(block) {
    endPassage();
    visit(block);
    endPassage();
  }

  visitApart(root);
  return passages;
}

/**
 * Join text nodes. Cells and styled spans often have no space between them, so one is put where a new word begins.
 * @param {Text[]} nodes
 */
function joinedText(nodes) {
  let text = "";
  for (const { data } of nodes) {
    const beginsWord = /[a-z:][A-Z\d]|\d[A-Za-z]|\.[A-Z]/.test(text.slice(-1) + data.charAt(0));
    text += beginsWord ? ` ${data}` : data;
  }
  return text.replace(/\s+/g, " ").trim().slice(0, PASSAGE_LIMITS.length);
}

/** @param {Text[]} nodes in the order of the page */
function holderOf(nodes) {
  let holder = nodes[0].parentNode;
  while (holder && !holder.contains(nodes[nodes.length - 1])) holder = holder.parentNode;
  return holder instanceof ShadowRoot ? holder.host : /** @type {Element} */ (holder);
}

/**
 * Cut a passage into sentences. A full stop before a small letter or a figure ends an abbreviation ("ca. 3 Wochen").
 * @param {string} text
 */
function sentencesOf(text) {
  return text.split(/(?<=[.!?]) (?=[^a-zß-ÿ\d$€£])|; | [|•·] /).filter(Boolean);
}

/**
 * Return text as the word tables expect it: in lower case and without accents, so that `\b` works in every language.
 * @param {string} text
 */
function foldedText(text) {
  return text
    .toLowerCase()
    .normalize("NFKD")
    .replace(/[\u0300-\u036f\u00ad]/g, "")
    .replaceAll("ł", "l")
    .replaceAll("ß", "ss")
    .replaceAll("’", "'")
    .replace(/[‐-―]/g, "-");
}
