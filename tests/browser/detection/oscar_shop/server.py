"""A real django-oscar shop with one book, on loopback. It speaks the language in its host name: oscar-pt-br.example.

python -m tests.browser.detection.oscar_shop.server FOLDER PORT [IMAP_PORT]

With IMAP_PORT, its mails go to the IMAP server of the tests on that port.
"""

import sys
import warnings
from decimal import Decimal
from pathlib import Path

import django
import oscar
import oscar.defaults
import waitress
from babel import localedata
from django.apps import apps
from django.conf import settings
from django.contrib.staticfiles.handlers import StaticFilesHandler
from django.core.management import call_command
from django.core.wsgi import get_wsgi_application
from django.urls import include, path
from django.utils import translation

urlpatterns = []
_CONTEXT = [
    "django.template.context_processors.request",
    "django.template.context_processors.i18n",
    "django.contrib.auth.context_processors.auth",
    "django.contrib.messages.context_processors.messages",
    "oscar.apps.search.context_processors.search_form",
    "oscar.apps.checkout.context_processors.checkout",
    "oscar.core.context_processors.metadata",
]


def language_of_host(respond):
    def middleware(request):
        language = request.get_host().removeprefix("oscar-").partition(".")[0]
        # Oscar ships languages in which Babel cannot print a price.
        is_known = localedata.exists(translation.to_locale(language))
        settings.OSCAR_CURRENCY_FORMAT = {"EUR": {} if is_known else {"locale": "en"}}
        settings.OSCAR_FROM_EMAIL = f"orders@{request.get_host()}"
        with translation.override(language):
            return respond(request)

    return middleware


def configure(folder, imap_port=None):
    installed = [*oscar.INSTALLED_APPS, "sorl.thumbnail"]
    defaults = {name: value for name, value in vars(oscar.defaults).items() if name.isupper()}
    settings.configure(
        **defaults | {"OSCAR_ALLOW_ANON_CHECKOUT": True, "OSCAR_DEFAULT_CURRENCY": "EUR"},
        SECRET_KEY="only for tests",
        ALLOWED_HOSTS=[".example"],
        SITE_ID=1,
        ROOT_URLCONF=__name__,
        INSTALLED_APPS=installed,
        DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": folder / "shop.db"}},
        MIDDLEWARE=[
            f"{__name__}.language_of_host",
            "django.contrib.sessions.middleware.SessionMiddleware",
            "django.middleware.csrf.CsrfViewMiddleware",
            "django.contrib.auth.middleware.AuthenticationMiddleware",
            "django.contrib.messages.middleware.MessageMiddleware",
            "oscar.apps.basket.middleware.BasketMiddleware",
        ],
        TEMPLATES=[
            {
                "BACKEND": "django.template.backends.django.DjangoTemplates",
                "APP_DIRS": True,
                "OPTIONS": {"context_processors": _CONTEXT},
            }
        ],
        HAYSTACK_CONNECTIONS={"default": {"ENGINE": "haystack.backends.simple_backend.SimpleEngine"}},
        EMAIL_BACKEND=f"{__package__}.delivery.ToImap" if imap_port else "django.core.mail.backends.dummy.EmailBackend",
        IMAP_PORT=imap_port,
        LOGGING={"version": 1, "disable_existing_loggers": False, "loggers": {"django.request": {"level": "ERROR"}}},
        STATIC_URL="/static/",
        MEDIA_URL="/media/",
        MEDIA_ROOT=folder / "media",
    )
    django.setup()
    # Making the tables straight from the models takes a second, and their migrations take twenty.
    settings.MIGRATION_MODULES = {app.label: None for app in apps.get_app_configs()}
    urlpatterns.append(path("i18n/", include("django.conf.urls.i18n")))
    urlpatterns.append(path("", include(apps.get_app_config("oscar").urls[0])))


def stock_up():
    """Shipping costs something, so that the order's total is neither the book's price nor the basket's total."""
    from oscar.apps.shipping.methods import FixedPrice
    from oscar.apps.shipping.repository import Repository

    def create(model, **fields):
        return apps.get_model(model).objects.create(**fields)

    call_command("migrate", run_syncdb=True, verbosity=0)
    create("address.Country", iso_3166_1_a2="DE", printable_name="Germany", is_shipping_country=True)
    kind = create("catalogue.ProductClass", name="Book", track_stock=False)
    book = create("catalogue.Product", title="A book", product_class=kind)
    partner = create("partner.Partner", name="Store")
    create("partner.StockRecord", product=book, partner=partner, partner_sku="1", price=Decimal("1209.99"))
    Repository.methods = (FixedPrice(Decimal("4.50"), Decimal("4.50")),)


if __name__ == "__main__":
    warnings.filterwarnings("ignore", module="haystack")
    configure(Path(sys.argv[1]), *map(int, sys.argv[3:]))
    stock_up()
    waitress.serve(StaticFilesHandler(get_wsgi_application()), host="127.0.0.1", port=int(sys.argv[2]), _quiet=True)
