"""The processor time that the content scripts take in a tab, from Chromium's trace."""

from contextlib import contextmanager

_CATEGORIES = ["devtools.timeline", "v8.execute", "v8", "extensions"]
_CALLS = {"v8.callFunction", "FunctionCall"}
# Promise callbacks carry no address in the trace. They are ours when they follow a call of ours this closely.
_FOLLOWS_MICROSECONDS = 200


@contextmanager
def traced(tab):
    """Gives a list that holds the trace's events once the block has ended."""
    events, ended = [], []
    session = tab.context.new_cdp_session(tab)
    session.on("Tracing.dataCollected", lambda chunk: events.extend(chunk["value"]))
    session.on("Tracing.tracingComplete", lambda _: ended.append(True))
    session.send("Tracing.start", {"traceConfig": {"includedCategories": _CATEGORIES}})
    yield events
    session.send("Tracing.end")
    while not ended:
        tab.wait_for_timeout(20)
    session.detach()


def _is_ours(event):
    details = event["args"]
    address = details.get("data", {}).get("url") or ""
    return details.get("worldName") == "Emptor" or address.startswith("chrome-extension:")


def script_time(events):
    """Milliseconds of "loading" the scripts, of "running" their callbacks, and of the "browser" making their world."""
    spans = sorted((event for event in events if "tdur" in event), key=lambda event: (event["tts"], -event["tdur"]))
    injections = [event for event in spans if event["name"] == "ScriptInjection::InjectJs"]
    longest = max(injections, key=lambda event: event["tdur"])
    spans = [event for event in spans if (event["pid"], event["tid"]) == (longest["pid"], longest["tid"])]

    spent = {"loading": 0, "running": 0}
    counted_until = injected = 0
    for event in spans:
        name, start = event["name"], event["tts"]
        follows = name == "RunMicrotasks" and start - counted_until < _FOLLOWS_MICROSECONDS
        is_loading = name == "EvaluateScript" and _is_ours(event)
        if start < counted_until or not (is_loading or follows or (name in _CALLS and _is_ours(event))):
            continue
        spent["loading" if is_loading else "running"] += event["tdur"]
        injected += event["tdur"] if longest["tts"] <= start < longest["tts"] + longest["tdur"] else 0
        counted_until = start + event["tdur"]
    return {
        part: microseconds / 1000 for part, microseconds in {**spent, "browser": longest["tdur"] - injected}.items()
    }
