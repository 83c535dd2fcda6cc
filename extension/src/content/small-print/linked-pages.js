// "Read the small print": finds the pages of small print that this page links to, and fetches them from its own origin.
/* global SMALL_PRINT_WORDS, ADDRESS_WORDS, foldedText */
/* exported fetchPage, linkTopics, linkedPages */

/** @type {LinkedTopic[]} One page is read for each. */
const LINKED_TOPICS = ["shipping", "returns", "terms", "imprint", "contact"];
const FETCH_LIMITS = { milliseconds: 10_000, bytes: 3_000_000 };
/** A longer link is a headline or a product's name. */
const LONGEST_LINK_TEXT = 50;

/**
 * Return the topics that a link's text names or, if it names none, the last part of its address.
 * @param {HTMLAnchorElement | HTMLAreaElement} link
 * @param {SmallPrintWords[]} languages
 */
function linkTopics(link, languages) {
  const text = (link.textContent ?? "").replace(/\s+/g, " ").trim();
  if (text.length > LONGEST_LINK_TEXT) return [];
  const page = (link.pathname.replace(/\/$/, "").split("/").pop() + link.search).replace(/[-_]/g, " ");
  const [byText, byAddress] = [foldedText(text), page.toLowerCase()].map((name) =>
    LINKED_TOPICS.filter((topic) => languages.some(({ links }) => links[topic].test(name))),
  );
  return byText.length > 0 ? byText : byAddress;
}

/**
 * Return at most one page of this origin for each topic. The last link wins, since the footer has the legal pages.
 * @returns {{url: string, topic: LinkedTopic}[]}
 */
function linkedPages() {
  const here = location.href.split("#")[0];
  const candidates = [...document.links]
    .filter(({ origin, pathname }) => origin === location.origin && !ADDRESS_WORDS.product.test(pathname))
    .map((link) => ({ url: link.href.split("#")[0], topics: linkTopics(link, Object.values(SMALL_PRINT_WORDS)) }))
    .filter(({ url }) => url !== here);
  /** @type {{url: string, topic: LinkedTopic}[]} */
  const pages = [];
  for (const topic of LINKED_TOPICS) {
    const page = candidates.findLast(({ url, topics }) => topics.includes(topic) && !pages.some((p) => p.url === url));
    if (page) pages.push({ url: page.url, topic });
  }
  return pages;
}

/**
 * Fetch and parse one page of this origin. Nothing in it runs or is loaded, and a redirect to another origin fails.
 * No cookies are sent, so a link that acts on the user's account or cart has no effect.
 * @param {string} url
 * @returns {Promise<Document | null>} null if it is no web page, or cannot be had
 */
async function fetchPage(url) {
  try {
    const signal = AbortSignal.timeout(FETCH_LIMITS.milliseconds);
    const reply = await fetch(url, { mode: "same-origin", credentials: "omit", signal });
    const type = reply.headers.get("Content-Type") ?? "";
    if (!reply.ok || !reply.body || !type.includes("html")) return null;
    // A page that names no encoding in its header most likely shares that of the shop's other pages.
    const encoding = /charset="?([\w-]+)/i.exec(type)?.[1] ?? document.characterSet;
    return new DOMParser().parseFromString(await leadingText(reply.body, encoding), "text/html");
  } catch {
    return null;
  }
}

/**
 * Read a reply up to the limit of its size.
 * @param {ReadableStream<Uint8Array>} body
 * @param {string} encoding
 */
async function leadingText(body, encoding) {
  const [reader, decoder] = [body.getReader(), new TextDecoder(encoding)];
  let text = "";
  for (let size = 0; size < FETCH_LIMITS.bytes;) {
    const { value } = await reader.read();
    if (!value) return text;
    size += value.length;
    text += decoder.decode(value, { stream: true });
  }
  await reader.cancel();
  return text;
}
