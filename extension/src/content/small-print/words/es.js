/* global SMALL_PRINT_WORDS */

SMALL_PRINT_WORDS.es = {
  negation: /\b(?:no|nunca|sin(?! compromiso| permanencia)|ningun\w*|ni)\b/,
  condition: /\b(?:si|en caso|cuando)\b/,
  label: /^(?:(?:plazo|tiempo)s? de (?:entrega|envio)|enviado desde|direccion de devolucion) ?:?$/,

  renewal:
    /\b(?:se )?(?:renueva|renovara|renovacion|prorrogara) (?:de forma )?automatica|\b(?:pago|cargo|cobro)s? recurrente|\b(?:hasta|salvo|a menos) que (?:l[ao] |usted )?cancele/,
  period:
    /(?:\/ ?|\b(?:al|por|cada) )(?:mes|ano|semana|trimestre)\b|\b(?:mensual|anual|trimestral)(?:es|mente)?\b|\bcada \d+ (?:dias|semanas|meses)/,
  charge: /\b(?:cobra\w*|cargara\w*|facturara\w*|cargo de|cuota)\b/,
  membership: /\b(?:suscripcion|membresia|socios?|miembros?|club|vip)\b/,
  trial: /\b(?:prueba|despues|luego)\b/,
  withOrder: /\bcon (?:tu|su|este|esta) (?:pedido|compra)|\bal (?:comprar|realizar|hacer|completar)\b/,
  invitation: /\b(?:unete|hazte|pruebalo|consigue|ahorra|gana|suscribete|desde)\b/,
  optional: /\bsuscribete y ahorra|\bcompra (?:unica|puntual)|\bopcional/,
  instalment: /\b(?:cuotas|a plazos|\d+ plazos|financia\w+|intereses|mensualidades)\b/,
  newsletter: /newsletter|boletin|\bsms\b|\bcookies?\b/,

  sentFrom:
    /\b(?:envi\w+|despach\w+|salen?)(?: \w+){0,4}? desde\b|\balmacen(?:es)? (?:esta\w* |se encuentran? )?(?:ubicados? |situados? )?en\b/,
  returnedTo: /\b(?:devoluci\w+|devolver\w*|devuelt\w+)(?: \w+){0,5}? a\b|\bdireccion de devolucion/,
  destination: /\b(?:a|hacia|hasta)\b/,
  places: { Asia: /asia/, Europe: /europa|ue/, "North America": /ee\.? ?uu/ },

  delivery: /\b(?:entregas?|envios?|llega\w*|recibiras?)\b/,
  otherPeriod:
    /devol|reembols|desist|cambio|garantia|prueba|reclam|pago|\b(?:cada|ultimos|valid[oa]|a mas tardar|gratis durante)\b/,
  sinceDelivery:
    /^ (?:\w+ )?(?:desde|tras|despues de|a partir de|siguientes a) (?:la |su )?(?:fecha de )?(?:entrega|recepcion)|^ antes\b/,
  units: {
    workingDay: /dias (?:habiles|laborables|laborales)\b/,
    day: /dias\b/,
    week: /semanas\b/,
    month: /mes(?:es)?\b/,
  },

  noWithdrawal:
    /\b(?:no (?:existe|hay|tiene|tendra|tienes)|sin) derecho (?:de|a|al) desistimiento|\bderecho de desistimiento (?:no (?:se aplica|es aplicable|aplica)|queda excluido)|\brenuncia\w* a(?:l| su| tu) derecho de desistimiento/,
  noReturns:
    /\btodas las ventas son (?:finales|definitivas)|\bno (?:se )?(?:aceptan|aceptamos|admiten|admitimos) (?:cambios ni )?devoluciones/,
  limit: /\b(?:para|en|de|a|despues|pasados?|sin|fuera|que|siguientes)\b/,
  anyGoods: /\bningun (?:caso|pedido|motivo)|\b(?:rebaja\w+|en oferta)\b/,
  exempt:
    /personaliza|a medida|higien|precint|pereceder|digital|descarga|tarjetas? regalo|entradas|ropa interior|profesional/,

  transfer: /\btransferencias?(?: bancarias?)?\b/,
  only: /\b(?:solo|solamente|unicamente|exclusivamente|unic[oa])\b/,
  payment: /\b(?:pagos?|pagar|acepta\w+|admit\w+)\b/,
  otherPayment: /\b(?:tarjetas?|efectivo|\w*reembols\w+|devol\w+|o|despues|tras|datos)\b/,

  links: {
    shipping: /\benvios?\b|entrega/,
    returns: /devolucion|desistimiento|reembolso/,
    terms: /terminos|condiciones/,
    imprint: /aviso legal/,
    contact: /contact/,
  },
};
