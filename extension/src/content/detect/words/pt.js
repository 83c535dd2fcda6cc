// What shops write in Portuguese. wording.js explains each entry.
/* global WORDS, anyPattern */

WORDS.pt = {
  buy: /(?:adicionar|adicione|colocar) (?:ao|à|a|no|na) (?:carrinho|sacola|cest[oa])|^comprar agora$/,
  cart: /^(?:(?:meu|minha|ver) )?(?:carrinho|sacola|cesto)(?![a-z])/,
  sorting: /\bpreço.{0,6}(?:(?:de)?crescente|menor|maior)|(?:menor|maior) preço/,
  pay: anyPattern(
    /^(?:fazer|enviar|confirmar|concluir|efetuar) (?:o |a )?(?:pedido|encomenda|pagamento)/,
    /^finalizar (?:o )?pedido|^pagar agora|obrigação de pagar/,
  ),
  checkoutTitle: /finaliza(?:r|ção de) (?:a )?(?:compra|encomenda)/,
  thanks: anyPattern(
    /(?:obrigad[oa]|agradecemos)[^.!?]{0,30} (?:seu|sua|teu|tua|pel[oa]) (?:pedido|compra|encomenda)/,
    /(?:pedido|encomenda)(?: \S*\d\S*)? (?:foi|está) (?:recebid|confirmad|realizad|efetuad|regist|concluíd|feit)/,
    /recebemos (?:o |a )?(?:seu|sua) (?:pedido|encomenda)|pagamento aprovado|(?:pedido|compra) realizad[oa] com sucesso/,
  ),
  thanksHeading: /^(?:(?:pedido|encomenda) (?:recebid|confirmad|realizad)|confirmação d[aeo] (?:pedido|encomenda))/,
  bareThanks: /^(?:muito )?obrigad[oa]\b/,
  failure: anyPattern(
    /(?:pagamento|transação|pedido|encomenda|cartão)[^.!?]{0,25}(?<!ser) (?:falhou|recusad|negad|cancelad|reembolsad|malsucedid|não (?:foi )?(?:aprovad|autorizad))/,
    /não foi possível (?:processar|concluir|finalizar)|(?:falha|erro) no pagamento/,
  ),
  unpaid: /(?:aguarda(?:ndo)?|a aguardar) (?:o )?pagamento|pagamento (?:está )?(?:pendente|em análise)/,
  fulfilled: /(?:pedido|encomenda) foi (?:entregue|expedid|despachad)/,
  condition: /\b(?:se|caso|quando|assim que|após|será)(?![a-z])/,
  numberLabel:
    /(?:número|n\.?[°o]|referência) d[aeo] (?:seu |sua )?(?:pedido|encomenda)(?: é)?|encomenda (?:n\.?[°o]|#)/,
  dateLabel: /\bdata d[ao] (?:pedido|encomenda|compra)\b/,
  grandTotal: /\b(?:total (?:do pedido|da encomenda|da compra|geral)|valor total)\b/,
  total: /\btotal\b/,
  partial: /\b(?:sem|descontos?|produtos|itens|artigos)\b/,
  charge: /\b(?:impostos?|frete|portes|envio)\b/,
  included: /\b(?:inclui|incluíd[oa]s?|com)\b/,
  soldBy: /vendido e entregue por|vendido por/,
  quantity: /\b(?:quantidade|qtde?)\b/,
  paymentLabel: /^(?:método|forma|meio) de pagamento\b/,
  paidByCard: /cartão(?! (?:de )?(?:presente|oferta))/,
  paidByDebit: /débito (?:direto|automático|em conta)/,
  paidByTransfer: /transferência|boleto|multibanco/,
  paidByOther: /na entrega|à cobrança|contra-?reembolso/,
  donation: /\bdoa(?:r|ção|cao)\b/,
  cartPath: /carrinho|sacola/,
  checkoutPath: /finalizar|encomenda/,
  donePath: /obrigad[oa]|sucesso|recebid[oa]/,
  confirmPath: /confirmacao/,
  failurePath: /falha|recusado|erro/,
  accountPath: /(?:minha-)?conta/,
};
