// Advice on a search page's results: the one case in which a tab may ask about other sites.
import { askService } from "./advice.js";
import { stored } from "./storage.js";
import { wordReason } from "./reason-wording.js";
import { standingOf } from "./wording.js";

const MAY_ASK =
  /^(?:(?:www\.)?google\.(?:com|cat|(?:com?\.)?[a-z]{2})|(?:\w+\.)?(?:bing|duckduckgo)\.com|search\.brave\.com)$/;
const MOST_RESULTS = 200;

export const searchMarks = stored("local", "searchMarks", true);

/** @param {URL} page */
export function isSearchPage({ hostname, pathname }) {
  return MAY_ASK.test(hostname) && (pathname.startsWith("/search") || hostname.endsWith("duckduckgo.com"));
}

/**
 * @param {unknown} urls
 * @param {URL} page the sender's address, as the browser gives it
 */
export async function searchAdvice(urls, page) {
  if (!MAY_ASK.test(page.hostname) || !(await searchMarks.get())) return null;
  if (!Array.isArray(urls) || urls.length > MOST_RESULTS || urls.some((url) => typeof url !== "string")) return null;
  const answers = await askService(urls.map((url) => url.slice(0, 500)));
  return answers?.map((advice) => {
    if (!advice) return null;
    const { verdict, label } = standingOf(advice);
    return { verdict, label, reason: advice.reasons.slice(0, 1).map(wordReason).join() };
  });
}
