// Approximates shop keys while the service is away. Only the service knows exactly which addresses make one shop.

/**
 * Spell an origin, a seller's address or a shop's key the way that keys are spelled.
 * @param {string} shopUrl
 */
export function placeOf(shopUrl) {
  const { hostname, pathname } = new URL(shopUrl.includes("://") ? shopUrl : `https://${shopUrl}`);
  return hostname.replace(/\.$/, "").replace(/^www\.(?=.+\.)/, "") + pathname.toLowerCase().replace(/\/$/, "");
}

/**
 * Whether `place` belongs to the shop with this key. A marketplace and its sellers are different shops.
 * @param {string} place
 * @param {string} shop
 */
export function belongsTo(place, shop) {
  return place === shop || (place.endsWith(`.${shop}`) && !place.slice(0, -shop.length).includes("/"));
}
