"""What she sees and can click in a closed shadow root, whichever browser it is in."""

from abc import ABC, abstractmethod

from tests.support.waiting import eventually

_TEXT = "root => [...root.children].filter(child => child.localName !== 'style').map(child => child.innerText).join()"
_MIDDLE = """(root, label) => {
    const control = [...root.querySelectorAll("button, a")].find(
        (each) => each.checkVisibility() && `${each.innerText} ${each.ariaLabel}`.includes(label));
    const box = control?.getBoundingClientRect();
    return box ? [box.x + box.width / 2, box.y + box.height / 2] : null;
}"""


class ClosedRoot(ABC):
    @abstractmethod
    def evaluate(self, function, argument=None):
        """Call the JavaScript `function(root, argument)`; None while the host is not in the page."""

    @abstractmethod
    def _click_at(self, x, y): ...

    def text(self):
        return self.evaluate(_TEXT) or ""

    def wait_for(self, text):
        eventually(self.text, until=lambda shown: text in shown)

    def wait_until_gone(self):
        eventually(self.text, until=lambda shown: not shown)

    def click(self, label):
        """A real mouse click on the button or link whose text or accessible name contains `label`."""
        self._click_at(*eventually(lambda: self.evaluate(_MIDDLE, label)))
