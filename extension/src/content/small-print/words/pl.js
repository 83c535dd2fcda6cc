/* global SMALL_PRINT_WORDS */

SMALL_PRINT_WORDS.pl = {
  negation: /\b(?:nie|nigdy|bez|brak|zadn\w+)\b/,
  condition: /\b(?:jesli|jezeli|gdy|w przypadku|w razie)\b/,
  label: /^(?:(?:czas|termin) (?:dostawy|wysylki)|wysylka z|adres (?:do )?zwrot\w+) ?:?$/,

  renewal:
    /\b(?:odnawia|przedluza)\w* (?:sie )?automatycznie|\bautomatyczn\w+ (?:sie )?(?:odn[ao]w|przedluz)|\b(?:platnosc|oplat)\w* cykliczn|\bdo (?:momentu|czasu) (?:rezygnacji|anulowania)/,
  period:
    /(?:\/ ?|\b(?:co|na|za) )(?:miesiac|mies|rok|tydzien|kwartal)\b|\b(?:co)?(?:miesieczn|roczn)\w+|\bco \d+ (?:dni|tygodni\w*|miesi\w+)/,
  charge: /\b(?:pobier\w+|pobran\w+|obciaz\w+|oplat\w+|skladk\w+)\b/,
  membership: /\b(?:subskrypcj\w+|abonament\w*|czlonk\w+|klub\w*|vip)\b/,
  trial: /\b(?:probn\w+|potem|nastepnie|pozniej)\b/,
  withOrder: /\b(?:skladajac|zamawiajac|kupujac|wraz z zamowieniem|dokonujac zakupu)\b/,
  invitation: /\b(?:dolacz|wyprobuj|zyskaj|oszczedzaj|wygraj|zapisz|od \d)/,
  optional: /\bsubskrybuj i oszczedzaj|\bzakup jednorazowy|\bjednorazowy zakup|\bopcjonaln/,
  instalment: /\b(?:rat[ayo]?|ratach|rataln\w+|kredyt\w*|leasing\w*)\b/,
  newsletter: /newsletter|\bsms\b|\bcookies?\b/,

  sentFrom: /\b(?:wysyl\w+|wyslan\w+|dostarczan\w+|dostawa)(?: \w+){0,4}? ze?\b|\bmagazyn\w* (?:znajduj\w+ sie )?w\b/,
  returnedTo: /\b(?:zwrot\w*|odesl\w+|odsyl\w+)(?: \w+){0,6}? do\b|\badres (?:do )?zwrot\w+/,
  destination: /\b(?:do|w ciagu)\b/,
  // Polish inflects the names of countries, so the usual ones are listed by their stems.
  places: {
    Asia: /chin(?:ach)?|azji|indii|indiach|hongkongu|japonii|korei|wietnam\w+|tajlandii|singapur\w+/,
    Europe: /pols(?:ki|ce)|europ\w+|ue|niem(?:iec|czech)|czech\w*|wielkiej brytanii/,
    "North America": /stan\w+ zjednoczonych|kanad\w+/,
    Oceania: /australii/,
  },

  delivery: /\b(?:dostaw\w*|wysylk\w+|dostarcz\w+|doreczeni\w+)\b/,
  otherPeriod: /zwrot|odstap|wymian|gwarancj|reklamac|platnos|zaplac|najnizsz|\b(?:co|ostatnich|wazn\w+|najpozniej)\b/,
  sinceDelivery: /^ od (?:dnia |daty |momentu )?(?:dostaw|otrzyman|doreczen|odbior)|^ przed\b/,
  units: { workingDay: /dni robocz\w+/, day: /dni\b/, week: /tygodni\w*/, month: /miesi\w+/ },

  noWithdrawal:
    /\b(?:nie przysluguje|brak|nie ma) praw[oa] (?:do )?odstapienia(?: od umowy)?|\bprawo (?:do )?odstapienia (?:od umowy )?(?:nie przysluguje|jest wylaczone)/,
  noReturns:
    /\bnie (?:przyjmujemy|akceptujemy) zwrotow|\bbrak mozliwosci zwrotu|\bzwroty nie sa (?:przyjmowane|mozliwe)/,
  limit: /\b(?:dla|na|po|bez|za|w odniesieniu|umow|towarow|produktow|ktor\w+)\b/,
  anyGoods: /\bwszystkich zamowien|\b(?:przecenion|wyprzedaz|promocyjn)/,
  exempt: /personaliz|indywidualn|specyfikacj|na wymiar|higien|zapieczet|zepsuci|cyfrow|podarunkow|bilet|przedsiebiorc/,

  transfer: /\bprzelew(?:em|y|u)?(?: (?:bankow|tradycyjn)\w+)?\b/,
  only: /\b(?:tylko|wylacznie|jedyn\w+)\b/,
  payment: /\b(?:platnos\w+|\w*plac\w+|zaplat\w+|akceptuj\w+|przyjmuj\w+)\b/,
  otherPayment: /\b(?:kart\w+|gotowk\w+|pobrani\w+|zwrot\w*|lub|albo|po)\b/,

  links: {
    shipping: /dostaw|wysylk/,
    returns: /zwrot|odstapieni/,
    terms: /regulamin/,
    imprint: /dane firmy|nota prawna/,
    contact: /kontakt/,
  },
};
