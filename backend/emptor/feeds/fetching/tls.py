"""Which certificates an encrypted connection trusts."""

import os
import ssl

import certifi
import truststore

from emptor.feeds.errors import FetchError


def context() -> ssl.SSLContext:
    """Return TLS settings that trust the system's certificate store, or only what SSL_CERT_FILE or SSL_CERT_DIR names.

    Antivirus programs and company proxies sign HTTPS anew, with a certificate that only the system's store holds.
    certifi's are added for systems that have no store. Make one context for each connection: truststore lets a context
    do one handshake at a time, so a silent server would hold up all others.
    """
    file, folder = os.environ.get("SSL_CERT_FILE"), os.environ.get("SSL_CERT_DIR")
    if file or folder:
        try:
            return ssl.create_default_context(cafile=file or None, capath=folder or None)
        except OSError as error:
            raise FetchError(f"SSL_CERT_FILE names {file}, which cannot be read: {error.strerror}.") from None
    trusted = truststore.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    trusted.load_verify_locations(certifi.where())
    return trusted
