"""What the user sees and can click in a closed shadow root, whichever browser it is in."""

from abc import ABC, abstractmethod

from tests.support.waiting import eventually

_TEXT = "root => [...root.children].filter(child => child.localName !== 'style').map(child => child.innerText).join()"
# A browser sends a click by what it last painted, so the control must have stood still for some frames.
_MIDDLE = """async (root, label) => {
    const control = [...root.querySelectorAll("button, a, summary")].find(
        (each) => each.checkVisibility() && `${each.innerText} ${each.ariaLabel}`.includes(label));
    if (!control) return null;
    control.scrollIntoView({block: "nearest"});
    const { x, y, width, height } = control.getBoundingClientRect();
    for (let frame = 0; frame < 3; frame++) await new Promise((resolve) => window.requestAnimationFrame(resolve));
    const middle = [x + width / 2, y + height / 2];
    return control.contains(root.elementFromPoint(...middle)) ? middle : null;
}"""


class ClosedRoot(ABC):
    @abstractmethod
    def evaluate(self, function, argument=None):
        """Call the JavaScript `function(root, argument)`; None without a host, or while the page is leaving."""

    @abstractmethod
    def _click_at(self, x, y): ...

    @abstractmethod
    def press(self, *keys):
        """Press "Tab", "Enter" or "Escape"."""

    def text(self):
        return self.evaluate(_TEXT) or ""

    def wait_for(self, text):
        eventually(self.text, until=lambda shown: text in shown)

    def wait_until_gone(self):
        eventually(self.text, until=lambda shown: not shown)

    def click(self, label):
        """A real mouse click on the button or link whose text or accessible name contains `label`."""
        self._click_at(*eventually(lambda: self.evaluate(_MIDDLE, label)))
