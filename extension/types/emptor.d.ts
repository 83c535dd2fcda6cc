// The shapes that the service, the background, the content scripts and the pages hand to each other.

type Verdict = "trusted" | "recommended" | "known" | "unknown" | "caution" | "avoid";
type Outcome = "pending" | "good" | "bad" | "void";
type PaidBy = "card" | "paypal" | "direct-debit" | "transfer" | "klarna" | "other";
type Blame = "seller" | "marketplace";
type ConnectionState = "connected" | "stopped" | "unpaired" | "permission" | "foreign" | "version";

interface Reason {
  kind: string;
  text: string;
  params?: Record<string, string | number>;
}

/** How far the check of a domain's age has got. */
interface AgeCheck {
  domain: string;
  state: "unasked" | "asking" | "answered" | "failed";
}

/** Advice as the service gives it. */
interface Advice {
  shop: string;
  name: string;
  verdict: Verdict;
  evidence: string;
  reasons: Reason[];
  history?: { good: number; bad: number; pending: number };
  marketplace?: Advice | null;
  missing_sources?: string[];
  wants_page?: boolean;
  warn_at_checkout?: boolean;
  country?: string | null;
  age?: AgeCheck | null;
  alternatives?: { shop: string; name: string; verdict: Verdict; title?: string }[];
}

interface Standing {
  shop: string;
  name: string;
  verdict: Verdict;
  label: string;
}

/** Advice in the user's language, ready to show. */
interface AdviceView extends Standing {
  reasons: string[];
  /** For each reason, the address of a page that tells more, or an empty string. */
  links?: string[];
  /** The sources that the reasons do not name, which are folded away. */
  sources?: string[];
  history: string;
  /** The warning lists that are switched on, but are not in this answer. */
  missingSources?: string[];
  marketplace: Standing | null;
  alternatives: (Standing & { title?: string })[];
  age?: AgeCheck | null;
  /** The shop's pages have a say in the verdict, so they are worth reading. */
  wantsPage?: boolean;
  /** The country that the user shops in, as an ISO 3166 code. */
  country?: string | null;
  /** A reason already says how many prices are reduced. */
  statesReductions?: boolean;
}

/** What a marketplace states about a seller. `positive` is a percentage, and `stars` goes up to five. */
interface SellerRecord {
  positive?: number;
  stars?: number;
  ratings?: number;
  sold?: number;
}

/** What the content script takes its page for. */
interface PageReading {
  isShop: boolean;
  isCheckout: boolean;
  shopUrl: string;
  /** Present if the page is one seller's offer on a marketplace. It is empty if no record can be read. */
  offer?: SellerRecord;
}

/** What a shop says about itself in a sentence, which the card quotes. */
type QuotedKind = "recurring" | "sentFrom" | "returnedTo" | "slowDelivery" | "noWithdrawal" | "transferOnly";
/** What a page of small print is about. */
type LinkedTopic = "shipping" | "returns" | "terms" | "imprint" | "contact";

interface SmallPrintFact {
  kind: QuotedKind | "noImprint" | "reduced";
  quote?: string;
  /** The numbers in the fact's message. */
  values?: string[];
  /** The page that says it, unless that is the page in the tab. A page seen earlier has no `topic`. */
  source?: { url: string; topic?: LinkedTopic };
}

interface SmallPrintView {
  facts: SmallPrintFact[];
  /** How far "Read the small print" has got; null where it is not offered. */
  linked: { state: "unasked" | "reading" } | { state: "read"; found: number; read: number } | null;
}

/** What a tab learns about its own shop. */
interface TabAdvice {
  view: AdviceView;
  presentation: "warning" | "open-card" | "card" | "card-on-shop-pages" | "none";
  /** The site is known to be a shop, so its pages are worth reading from the start. */
  isKnownShop: boolean;
}

/** A purchase that was logged for the user, or that the user is asked about; or that Emptor is off. */
interface Notice {
  kind: "logged" | "queued" | "ask" | "undone" | "off";
  detail: string;
}

interface Purchase {
  id: string;
  shop: string;
  name: string;
  at: string;
  outcome: Outcome;
  amount?: string | null;
  currency?: string | null;
  item?: string | null;
  order_number?: string | null;
  problem?: boolean;
  blame?: Blame | null;
  /** The marketplace's name, if it was bought on one. */
  marketplace?: string | null;
  /** "open" while the user is trying to get the money back. */
  case?: string | null;
  mail_status?: "shipped" | "delivered" | "cancelled" | "refunded" | "partly-refunded" | null;
  /** This and the following come only with the summary. It is today's verdict on the shop. */
  verdict?: Verdict;
  /** The shop is so well trusted that the order may be folded into "All fine?". */
  routine?: boolean;
  overdue?: boolean;
  dispute_by?: string | null;
}

/** What the user says about how a purchase went. */
interface Answer {
  outcome: Outcome;
  problem?: boolean;
  blame?: Blame;
}

/** An open order at a shop that a list now warns of, or a deadline that is near. */
interface Alert {
  kind: "warned" | "deadline";
  /** Changes when a new notification is due. */
  key: string;
  until: string | null;
  purchase: Purchase;
}

/** An order that the user was asked about and has not answered. */
interface Question {
  purchase: NewPurchase;
  name: string;
  askedAt: number;
}

interface NewPurchase {
  id: string;
  url: string;
  at: string;
  advised?: Verdict;
  amount?: string;
  currency?: string;
  item?: string;
  order_number?: string;
  paid_by?: PaidBy;
}

/** One change to the ledger, as the request that will make it. */
interface OutboxEntry {
  key: string;
  method: "POST" | "PATCH" | "DELETE";
  body?: { snooze?: true; origin?: "extension" | "manual" } & Partial<Answer & NewPurchase>;
  purchase: Purchase;
  failures?: number;
  failedAt?: number;
  /** Why the service refused it. Such an entry is set aside until the user retries or discards it. */
  refusal?: string;
}

/** What the service last said about the user's purchases, kept for when it is down. */
interface Summary {
  due: Purchase[];
  waiting: Purchase[];
  cases: Purchase[];
  alerts: Alert[];
  /** How many more purchases there are than the two lists hold. */
  unlisted: { due: number; waiting: number };
  cheated: string[];
  reminderDays: number | null;
  keepsItems: boolean;
}

type Pairing =
  { status: "pending"; id: string; code: string; approveUrl: string } | { status: "denied" | "expired" | "busy" };

interface Connection {
  state: ConnectionState;
  port: number;
  pairing: Pairing | null;
  /** False if the user has kept the extension from some or all sites. */
  readsAllSites: boolean;
}

interface Overview extends Summary {
  connection: Connection;
  view: AdviceView | null;
  /** The user has hidden the card at this shop. */
  isHidden: boolean;
  /** Names the shop while there is no advice on it. */
  place: string;
  here: Purchase[];
  questions: Question[];
  queued: number;
  refused: OutboxEntry[];
}

/** What each part of the popup is drawn from, and acts through. */
interface Popup {
  overview: Overview;
  draw(): void;
  /** Ask the background for a change, and show its effect. */
  change(type: string, fields: object): Promise<void>;
}

interface Settings {
  connection: Connection;
  searchMarks: boolean;
  reminderDays: number | null;
  dismissals: number;
}
