// The only script that runs in frames. A site can be shown under another's address by filling the window with a frame
// of it, so a large frame reports its size, and the background decides whether it is what the user sees.

/** The shortest side of a large frame, in pixels. Most advertisements and widgets are smaller, and a phone's window is not. */
const LARGE_FRAME = 250;

if (window !== top) {
  let told = 0;
  const tell = () => {
    const [width, height] = [innerWidth, innerHeight];
    if (Math.min(width, height) < LARGE_FRAME || width * height < told * 1.1 || !chrome.runtime?.id) return;
    told = width * height;
    chrome.runtime.sendMessage({ type: "large-frame", width, height }).catch(() => {});
  };
  /** @param {PageTransitionEvent} event */
  const onShow = ({ persisted }) => {
    if (persisted) told = 0;
    tell();
  };
  const listen = () => {
    addEventListener("resize", tell, true);
    addEventListener("pageshow", onShow, true);
    setTimeout(tell);
  };
  // `document.open()` erases every listener.
  new MutationObserver(listen).observe(document, { childList: true });
  listen();
}
