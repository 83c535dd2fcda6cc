// The rules of the small print, on sentences of our own in each language.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { createContext, runInContext } from "node:vm";
import fc from "fast-check";
import { SMALL_PRINT_SCRIPTS } from "../src/content/small-print/scripts.js";
import { LANGUAGES } from "./fake-browser.js";

const context = createContext();
for (const file of SMALL_PRINT_SCRIPTS) {
  runInContext(readFileSync(new URL(`../src/${file}`, import.meta.url), "utf8"), context);
}
const { statementsIn, SMALL_PRINT_WORDS } = runInContext("({ statementsIn, SMALL_PRINT_WORDS })", context);

const kinds = (passage, reading) => [...statementsIn(passage, { country: "DE", ...reading })].map(({ kind }) => kind);

const STATED = {
  recurring: [
    "With your order you join our club at $29.95 a month.",
    "14-day trial, then £39 per month.",
    "Your card will be charged $89.95 every 30 days until you cancel.",
    "VIP membership: $49.95/month",
    "Mit Ihrer Bestellung werden Sie Mitglied in unserem Club für 29,95 € im Monat.",
    "Das Abo verlängert sich automatisch um ein Jahr.",
    "En commandant, vous adhérez à notre club pour 29,95 € par mois.",
    "L’abonnement est renouvelé automatiquement.",
    "Con tu pedido te haces socio de nuestro club por 29,95 € al mes.",
    "Con il tuo ordine entri nel nostro club a 29,95 € al mese.",
    "Met je bestelling word je lid van onze club voor € 29,95 per maand.",
    "Com a sua encomenda adere ao nosso clube por 29,95 € por mês.",
    "Składając zamówienie, dołączasz do klubu za 29,95 zł miesięcznie.",
  ],
  sentFrom: [
    "Ships from our warehouse in China.",
    "All orders are shipped directly from Shenzhen to Europe.",
    "Der Versand erfolgt aus unserem Lager in China.",
    "Die Ware wird direkt aus den USA versendet.",
    "Nos produits sont expédiés depuis la Chine.",
    "Los pedidos se envían desde nuestro almacén en China.",
    "I prodotti vengono spediti dalla Cina.",
    "Je bestelling wordt vanuit China verzonden.",
    "Os produtos são enviados da China.",
    "Towar wysyłamy z magazynu w Chinach.",
  ],
  returnedTo: [
    "Returns must be sent to our warehouse in China at your own cost.",
    "To return an item, you should post your parcel to: 1 Sample Road, Shenzhen.",
    "Wenn Sie etwas zurückgeben wollen, senden Sie es an: Musterweg 1, Shenzhen, China.",
    "Die Ware ist auf eigene Kosten nach China zurückzusenden.",
    "Les retours se font à vos frais vers la Chine.",
    "Las devoluciones deben enviarse a China.",
    "I resi vanno spediti in Cina.",
    "Retourzendingen gaan op eigen kosten naar China.",
    "As devoluções são enviadas para a China.",
    "Zwroty należy odsyłać do Chin.",
  ],
  slowDelivery: [
    "Delivery takes 12 to 25 business days.",
    "Please allow 2–4 weeks for delivery.",
    "Delivery in 15-20 days, returns within 30 days.",
    "Lieferzeit: ca. 3 Wochen",
    "Délai de livraison : 10 à 20 jours ouvrés.",
    "El plazo de entrega es de 15 a 30 días.",
    "Consegna in 12-25 giorni lavorativi.",
    "De levertijd is 12 tot 25 werkdagen.",
    "O prazo de entrega é de 12 a 25 dias úteis.",
    "Czas dostawy wynosi od 12 do 25 dni roboczych.",
  ],
  noWithdrawal: [
    "All sales are final.",
    "You have no right of withdrawal.",
    "Ein Widerrufsrecht besteht nicht.",
    "Reduzierte Ware ist vom Widerruf ausgeschlossen.",
    "Vous ne disposez d’aucun droit de rétractation.",
    "No se aceptan devoluciones.",
    "Il diritto di recesso è escluso.",
    "Je hebt geen herroepingsrecht.",
    "Não aceitamos devoluções.",
    "Nie przyjmujemy zwrotów.",
  ],
  transferOnly: [
    "We only accept payment by bank transfer.",
    "Payment by bank transfer only.",
    "Zahlung nur per Vorkasse.",
    "Paiement uniquement par virement bancaire.",
    "Solo aceptamos pagos por transferencia bancaria.",
    "Accettiamo solo pagamenti con bonifico bancario.",
    "Betalen kan alleen via bankoverschrijving.",
    "Aceitamos apenas pagamento por transferência bancária.",
    "Płatność wyłącznie przelewem.",
  ],
};

const HARMLESS = [
  "Or 4 interest-free payments of $12.50 a month with Klarna.",
  "Pay $25 a month for 12 months.",
  "Subscribe & save 15%: billed $20 every month until you cancel.",
  "You agree to receive recurring automated marketing text messages.",
  "Join our club newsletter and win $100 every month.",
  "Join our club for $5 a month.",
  "No subscription and no recurring charges.",
  "Your membership does not renew automatically.",
  "Newsletter abonnieren und jeden Monat 50 € gewinnen.",
  "Ab 12,50 € monatlich in 24 Raten.",
  "Kein Abo, keine monatliche Gebühr.",
  "Payez en 4 fois, soit 25 € par mois.",
  "Paga a plazos desde 10 € al mes.",
  "Paga in 3 rate da 10 € al mese.",
  "Betaal in 3 termijnen van € 10 per maand.",
  "Em 10x de R$ 15 por mês sem juros.",
  "Rata 50 zł miesięcznie.",
  "Made in China.",
  "Tea from China, shipped from Germany.",
  "We ship from Germany to China and the USA.",
  "We never ship from China.",
  "Ships from our warehouses in the US, Germany and Australia.",
  "Kein Versand aus China.",
  "Free shipping and 30 day returns.",
  "Delivery in 5 to 10 business days.",
  "Delivery within 14 days.",
  "Use the voucher within 30 days in our shop, in the app or at any of our counters (without shipping).",
  "Tell us within 30 days of delivery.",
  "If your delivery has not arrived after 30 days, write to us.",
  "Delivery to Australia takes 3 to 4 weeks.",
  "Kostenloser Versand, 100 Tage Rückgaberecht.",
  "Livraison gratuite et 30 jours pour changer d’avis.",
  "Gratis verzending en 30 dagen bedenktijd.",
  "Darmowa dostawa i 30 dni na zwrot.",
  "There is no right of withdrawal for personalised goods.",
  "Das Widerrufsrecht besteht nicht bei folgenden Verträgen:",
  "Le droit de rétractation ne s’applique pas aux produits descellés.",
  "We do not accept returns after 30 days.",
  "Pay by card, PayPal or bank transfer.",
  "Refunds are paid only by bank transfer.",
  "Bei Vorkasse versenden wir nur nach Zahlungseingang.",
];

for (const [kind, sentences] of Object.entries(STATED)) {
  test(`${kind} is found, and nothing else`, () => {
    for (const sentence of sentences) assert.deepEqual(kinds(sentence), [kind], sentence);
  });
}

test("instalments, newsletters, choices, denials and lawful exceptions state nothing", () => {
  assert.deepEqual(
    HARMLESS.filter((sentence) => kinds(sentence).length > 0),
    [],
  );
});

test("every language of the extension has every kind of word", () => {
  assert.deepEqual(Object.keys(SMALL_PRINT_WORDS).sort(), [...LANGUAGES].sort());
});

test("each statement is quoted with its own sentence", () => {
  const [shipping, club] = [
    "Ships from our warehouse in China, 12 to 25 business days",
    "with your order you join our club at $29.95 a month.",
  ];
  assert.deepEqual(JSON.parse(JSON.stringify(statementsIn(`Warm socks. ${shipping}; ${club}`, { country: "US" }))), [
    { kind: "sentFrom", quote: shipping },
    { kind: "slowDelivery", quote: shipping },
    { kind: "recurring", quote: club },
  ]);
});

test("another continent is one that the user does not live on", () => {
  const from = (country) => kinds("Ships from the USA.", { country });
  assert.deepEqual(["FR", "BR", "US", "CA", ""].map(from), [["sentFrom"], ["sentFrom"], [], [], []]);
});

test("a shop may refuse returns outside the EU", () => {
  assert.deepEqual(kinds("All sales are final.", { country: "US" }), []);
  assert.deepEqual(kinds("All sales are final.", { country: "US", sellsToEu: true }), ["noWithdrawal"]);
});

test("the passage before may be a label, or name the goods that are exempt", () => {
  assert.deepEqual(kinds("15–25 days", { before: "Delivery time" }), ["slowDelivery"]);
  assert.deepEqual(kinds("Europe 10-20 business days", { tableHead: "Region Delivery time" }), ["slowDelivery"]);
  assert.deepEqual(kinds("Shoes 30 days", { tableHead: "Goods Time for returns after delivery" }), []);
  assert.deepEqual(kinds("30 days", { before: "Free shipping" }), []);
  assert.deepEqual(kinds("We do not accept returns.", { before: "Personalised items" }), []);
});

test("an offer that is already ticked comes with the order", () => {
  assert.deepEqual(kinds("Join our club for $5 a month.", { isTicked: true }), ["recurring"]);
});

test("a delivery is slow exactly when its longest period is over two weeks", () => {
  const units = fc.constantFrom(["days", 14], ["business days", 10], ["weeks", 2]);
  const property = fc.property(fc.integer({ min: 2, max: 90 }), units, (most, [unit, limit]) => {
    assert.equal(kinds(`Delivery takes 1-${most} ${unit}.`).length, Number(most > limit));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test("a quotation is always the page's own words", () => {
  const sentence = fc.oneof(fc.constantFrom(...Object.values(STATED).flat()), fc.string({ unit: "grapheme" }));
  const property = fc.property(fc.array(sentence, { maxLength: 6 }), (sentences) => {
    const passage = sentences.join(" ");
    for (const { quote } of statementsIn(passage, { country: "DE" }))
      assert.ok(passage.includes(quote.replace(/…$/, "")));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
