"""The dashboard through Flask's test client, read as text."""

from html.parser import HTMLParser

_INLINE = ("a", "strong", "span", "code")


class Page(HTMLParser):
    """`text` is what `main` says, and `elements` holds each tag with its attributes."""

    def __init__(self, reply):
        super().__init__()
        self.status, self.html, self.elements, self._words = reply.status_code, reply.text, [], []
        self.feed(self.html)
        self.text = " ".join("".join(self._words).split())

    def handle_starttag(self, tag, attrs):
        self.elements.append((tag, dict(attrs)))
        self._words = [] if tag == "main" else self._words
        self.handle_endtag(tag)

    def handle_endtag(self, tag):
        self._words.append("" if tag in _INLINE else " ")

    def handle_data(self, data):
        self._words.append(data)

    def values(self, attribute):
        return [attributes[attribute] for _, attributes in self.elements if attribute in attributes]

    @property
    def shops(self):
        """The shops that it links to, in order."""
        return [link.removeprefix("/shops/") for link in self.values("href") if link.startswith("/shops/")]


class Reader:
    def __init__(self, client):
        self.client = client

    def get(self, path):
        return Page(self.client.get(path))

    def post(self, path, **form):
        return Page(self.client.post(path, data=form, follow_redirects=True))

    def undo(self, page):
        return self.post(next(action for action in page.values("action") if action.startswith("/undo/")))
