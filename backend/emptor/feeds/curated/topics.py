"""What a curated list is about. A topic is a word that reads well in "a list of keyboard shops"."""

import re

from emptor.trust.curated.lists import GENERAL_TOPIC

# Each topic, and the words that show it in a title.
_WORDS = {
    "keyboard": r"keyboards?|keebs?|keycaps?|tastatur\w*",
    "3D printing": r"3d.?(?:print|druck)\w*|filaments?",
    "drone": r"drones?|fpv|quadcopters?",
    "electronics": r"electronics?|elektronik|arduino|raspberry|robotics?",
    "coffee": r"coffee|roasters?|kaffee|espresso",
    "tea": r"teas?|tee",
    "outdoor": r"outdoors?|camping|hiking|backpacking|ultralight",
    "bicycle": r"bi(?:cycle|ke)s?|cycling|fahrr\w+",
    "clothing": r"cloth(?:es|ing)|fashion|menswear|apparel|kleidung",
    "shoe": r"shoes?|boots|sneakers?|schuhe",
    "book": r"books?|book(?:shop|store)s?|bücher",
    "craft": r"crafts?|yarns?|knitting|fabrics?|sewing",
    "garden": r"garden\w*|seeds?|plants?|garten",
    "stationery": r"stationery|pens?",
    "board game": r"board.?games?|tabletop",
    "music": r"music|vinyl|guitars?|synth\w*",
    "tool": r"tools|woodworking|werkzeuge?",
    "furniture": r"furniture|möbel",
    "pet": r"pets?|aquariums?",
    "ethical": r"ethical|sustainable|fair.?trade|nachhaltig\w*",
}
TOPICS = sorted(_WORDS, key=str.lower)
_PATTERNS = {topic: re.compile(rf"(?<![^\W_])(?:{words})(?![^\W_])", re.IGNORECASE) for topic, words in _WORDS.items()}


def guess(*texts: str) -> str:
    """Return the topic of the first text that names exactly one, such as a title and then a file name."""
    for text in texts:
        named = [topic for topic, pattern in _PATTERNS.items() if pattern.search(text)]
        if len(named) == 1:
            return named[0]
    return GENERAL_TOPIC
