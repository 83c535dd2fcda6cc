/* global SMALL_PRINT_WORDS */

SMALL_PRINT_WORDS.pt = {
  negation: /\b(?:nao|nunca|sem(?! compromisso| fidelizacao)|nenhum\w*)\b/,
  condition: /^se\b|\b(?:caso|quando)\b/,
  label: /^(?:(?:prazo|tempo)s? de (?:entrega|envio)|enviado de|(?:endereco|morada) de devolucao) ?:?$/,

  renewal:
    /\brenova(?:cao|d[ao]|-se)? automatica|\bautomaticamente renovad|\b(?:pagamento|cobranca)s? recorrente|\bate (?:que (?:voce )?cancele|(?:o|ao) cancelamento|cancelar)/,
  period:
    /(?:\/ ?|\b(?:por|ao|cada|todo) )(?:mes|ano|semana|trimestre)\b|\b(?:mensal|anual|trimestral)(?:mente)?\b|\bcada \d+ (?:dias|semanas|meses)|\btodos os meses/,
  charge: /\b(?:cobra\w+|debitad[oa]s?|taxa|mensalidade|anuidade)\b/,
  membership: /\b(?:assinatura|subscricao|socios?|membros?|clube|vip)\b/,
  trial: /\b(?:teste|experimental|depois|em seguida)\b/,
  withOrder:
    /\bcom (?:a |o )?(?:sua|seu|esta|este) (?:encomenda|compra|pedido)|\bao (?:comprar|encomendar|finalizar|fazer)\b/,
  invitation: /\b(?:junte-se|assine|experimente|ganhe|poupe|economize|desde|a partir de)\b/,
  optional: /\b(?:assine|subscreva) e (?:economize|poupe)|\bcompra unica|\bopcional/,
  instalment: /\b(?:parcel\w+|prestacoes|juros|financia\w+|\d+x)\b/,
  newsletter: /newsletter|\bsms\b|\bcookies?\b/,

  sentFrom:
    /\b(?:enviad|expedid|despachad)[oa]s?(?: \w+){0,3}? d(?:e|a|o|os)\b|\benviamos(?: \w+){0,3}? d(?:e|a|o|os)\b|\barmaze(?:m|ns) (?:fica |esta )?(?:localizados? |situados? )?(?:na|no|nos|em)\b/,
  returnedTo: /\b(?:devoluc\w+|devolv\w+)(?: \w+){0,5}? para\b|\b(?:endereco|morada) de devolucao/,
  destination: /\b(?:para|ate)\b/,
  places: { Asia: /asia/, Europe: /europa|ue/, "North America": /eua/ },

  delivery: /\b(?:entregas?|entregues?|envios?|frete|chega\w*)\b/,
  otherPeriod:
    /devol|reembols|troca|garantia|arrepend|resolucao|reclam|pagamento|\b(?:teste|cada|ultimos|valid[oa]|o mais tardar)\b/,
  sinceDelivery: /^ (?:\w+ )?(?:apos|a contar d[ao]|a partir d[ao]) (?:a |o )?(?:data de )?(?:entrega|rece)|^ antes\b/,
  units: { workingDay: /dias uteis\b/, day: /dias\b/, week: /semanas\b/, month: /mes(?:es)?\b/ },

  noWithdrawal:
    /\b(?:nao (?:existe|ha|tem)|sem) direito (?:de|a) (?:livre resolucao|retratacao)|\bdireito de (?:livre resolucao|retratacao) (?:nao se aplica|esta excluido)|\brenuncia ao (?:seu )?direito de (?:livre resolucao|retratacao)/,
  noReturns:
    /\btodas as vendas sao (?:finais|definitivas)|\bnao (?:se )?(?:aceitamos|aceitam|sao aceites) (?:trocas (?:nem|ou) )?devolucoes/,
  limit: /\b(?:para|em|de|a|aos|nos|apos|sem|fora|que|seguintes)\b/,
  anyGoods: /\bnenhum (?:caso|pedido|motivo)|\b(?:saldos?|promocao)\b/,
  exempt: /personaliza|(?:por|sob) medida|higien|selad|pereciv|digita|download|vale|bilhete|roupa interior|profissiona/,

  transfer: /\btransferencias?(?: bancarias?)?\b/,
  only: /\b(?:apenas|somente|so|exclusivamente|unicamente|unic[oa])\b/,
  payment: /\b(?:pagamentos?|pagar|aceit\w+)\b/,
  otherPayment: /\b(?:cart(?:ao|oes)|dinheiro|boleto|multibanco|mb ?way|reembols\w+|devol\w+|ou|apos|dados)\b/,

  links: {
    shipping: /\benvios?\b|entrega|\bfrete\b/,
    returns: /devoluc|\btrocas\b|reembolso/,
    terms: /termos|condicoes/,
    imprint: /aviso legal|informacao legal/,
    contact: /contac?to|fale conosco/,
  },
};
