"""The brands that impostors pick most: big shops, the makers behind "outlet" scams, and ways to pay.

The starter directory lacks many makers, and cannot say which of its brands everybody knows.
"""

from emptor.shops import marketplaces

# Names that mean nothing else.
_COINED = """
    adidas.com aliexpress.com allbirds.com alza.cz arcteryx.com asics.com asos.com backmarket.com bestbuy.com
    birkenstock.com bonprix.de carhartt.com cdiscount.com coolblue.nl costco.com decathlon.com deichmann.com digitec.ch
    drmartens.com ebay.com etsy.com farfetch.com fjallraven.com flipkart.com footlocker.com galaxus.ch geox.com
    gymshark.com hellyhansen.com homedepot.com ikea.com intersport.com jack-wolfskin.com johnlewis.com kaufland.de
    kitchenaid.com klarna.com leboncoin.fr lecreuset.com lidl.com louisvuitton.com lululemon.com mediamarkt.de
    mercadolibre.com michaelkors.com newbalance.com newegg.com nike.com nintendo.com nordstrom.com paypal.com
    ralphlauren.com ray-ban.com reebok.com samsonite.com samsung.com saucony.com sephora.com shein.com
    skechers.com swarovski.com tchibo.de temu.com tesco.com thenorthface.com tupperware.com underarmour.com uniqlo.com
    vinted.com walmart.com wayfair.com willhaben.at zalando.com zappos.com zooplus.com
"""
# Names that are also words, places or people's names, which honest shops have a right to.
_WORDS = """
    aboutyou.com aldi.com alibaba.com allegro.pl amazon.com apple.com argos.co.uk barbour.com bose.com clarks.com
    converse.com crocs.com dyson.com ecco.com gabor.com gucci.com hoka.com kleinanzeigen.de lacoste.com lego.com
    lowes.com macys.com makita.com marktplaats.nl merrell.com notino.com oakley.com otto.de pandora.net patagonia.com
    puma.com rakuten.com rieker.com rolex.com salomon.com sony.com stihl.com target.com thomann.de timberland.com
    ugg.com vans.com zara.com
"""

COINED = tuple(_COINED.split())
WORDS = tuple(_WORDS.split())
DOMAINS = (*COINED, *WORDS, *marketplaces.WORLDWIDE)
