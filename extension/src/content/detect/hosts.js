// Recognises payment providers and marketplaces by host name. It is a classic script, which the background also imports
// for its one global.
/* global Hosts */

globalThis.Hosts = {
  /**
   * Hosts that take payments for others and so are never the shop. A "checkout" may also show the confirmation;
   * a "step" only passes the user on, and its "payment successful" may come before the shop's final review.
   * @type {{role: "checkout" | "step", hosts: string[]}[]}
   */
  PAYMENT: [
    {
      role: "checkout",
      hosts: [
        ...["shop.app", "pay.shopify.com", "checkout.shopify.com", "secure.squarespace.com"],
        ...["checkout.stripe.com", "buy.stripe.com", "checkout.square.site"],
      ],
    },
    {
      role: "step",
      hosts: [
        ...["paypal.com", "stripe.com", "klarna.com", "sofort.com", "adyen.com", "adyen.link", "mollie.com"],
        ...["shopify.com", "pay.google.com", "payments.google.com", "checkout.com", "worldpay.com", "saferpay.com"],
        ...["datatrans.com", "pay1.de", "computop-paygate.com", "unzer.com", "payu.com", "przelewy24.pl", "redsys.es"],
        ...["gopay.com", "comgate.cz", "ideal.nl", "multisafepay.com", "buckaroo.nl", "payplug.com", "payzen.eu"],
        ...["sagepay.com", "opayo.eu.elavon.com", "authorize.net", "afterpay.com", "clearpay.co.uk", "affirm.com"],
        ...["alipay.com", "razorpay.com", "twint.ch", "cardinalcommerce.com", "arcot.com", "rsa3dsauth.com"],
      ],
    },
  ],

  /**
   * @param {string} host
   * @returns {"checkout" | "step" | null}
   */
  paymentRole(host) {
    for (const { role, hosts } of Hosts.PAYMENT) {
      for (const name of hosts) if (host.endsWith(name) && `.${host}`.endsWith(`.${name}`)) return role;
    }
    const isBankCheck = /^(?:acs|3ds|3d-?secure)\d*(?:-\w+)?\./.test(host) && Hosts.site(host) !== host;
    const isAmazonPay = Hosts.marketplace(host) === "amazon" && /^(?:pay|payments(?:-\w+)?)\./.test(host);
    return isBankCheck || isAmazonPay ? "step" : null;
  },

  /**
   * Guess the registrable domain, to tell whether two pages belong together. Only the service, which has the
   * Public Suffix List, names the shop.
   * @param {string} host
   */
  site(host) {
    const labels = host.replace(/\.$/, "").split(".");
    return labels.slice(/\.(com?|org|net|ac|gov|ne|or)\.[a-z]{2}\.?$/.test(host) ? -3 : -2).join(".");
  },

  /**
   * The endings of each marketplace's domains. A test keeps this equal to the service's shops/marketplaces.py.
   * @type {Record<string, string>}
   */
  MARKETPLACES: {
    amazon: "com ca com.mx com.br co.uk ie de fr it es nl com.be se pl com.tr ae sa eg in co.jp sg com.au co.za",
    ebay: "com ca co.uk ie de at ch fr it es nl be pl com.au com.hk com.sg com.my ph",
    etsy: "com",
    aliexpress: "com us ru",
    vinted: "com co.uk ie de at fr it es pt nl be lu pl cz sk hu ro hr si gr lt lv ee se dk fi",
    walmart: "com ca com.mx",
    kleinanzeigen: "de",
    allegro: "pl cz sk hu",
    bol: "com",
    depop: "com",
    leboncoin: "fr",
    marktplaats: "nl",
    mercadolibre: "com com.ar com.mx cl com.co com.pe com.uy com.ec com.ve",
    mercadolivre: "com.br",
    mercari: "com",
    olx: "pl pt ro bg ua com.br",
    poshmark: "com ca",
    subito: "it",
    temu: "com",
    wallapop: "com",
    willhaben: "at",
  },

  /**
   * @param {string} host
   * @returns {string | null} a key of MARKETPLACES, such as "ebay"
   */
  marketplace(host) {
    const [name, ...ending] = Hosts.site(host).split(".");
    const endings = Object.hasOwn(Hosts.MARKETPLACES, name) ? Hosts.MARKETPLACES[name].split(" ") : [];
    return endings.includes(ending.join(".")) ? name : null;
  },
};
