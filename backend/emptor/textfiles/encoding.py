"""Decodes bytes to text, whatever the encoding."""

import codecs
import re
import unicodedata
from collections import Counter
from dataclasses import dataclass

from emptor.errors import InvalidInputError

# UTF-32's little-endian mark begins with UTF-16's, so it comes first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Which of every four bytes are zero when Latin text is stored in a wide encoding.
_ZERO_PATTERNS = {
    (False, True, True, True): "utf-32-le",
    (True, True, True, False): "utf-32-be",
    (False, True, False, True): "utf-16-le",
    (True, False, True, False): "utf-16-be",
}
_SIGNATURES = {
    b"PK\x03\x04": "a zip archive or a spreadsheet workbook",
    b"\xd0\xcf\x11\xe0": "an Excel workbook",
    b"%PDF-": "a PDF document",
    b"\x1f\x8b": "a gzip archive",
    b"7z\xbc\xaf": "a 7-Zip archive",
    b"Rar!\x1a": "a RAR archive",
    b"\xfd7zXZ": "an xz archive",
    b"{\\rtf": "an RTF document",
    b"GIF89a": "a picture",
    b"\x89PNG": "a picture",
    b"\xff\xd8\xff": "a picture",
    b"SQLite format 3": "a database",
}
# Statistical detectors confuse the Latin code pages when a file has only a few accents. The code page under which
# the accents belong to one language is far more often right. The commonest comes first and wins ties.
_WESTERN = ("äöüßé", "àâæçéèêëîïôœùûü", "áéíóúüñ¿¡ºª", "áàâãçéêíóôõúºª", "àèéìòù", "åäöé", "æøåé", "áðéíóúýþæö")
_CENTRAL = ("áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "ąćęłńóśźż", "áéíóöőúüű", "ăâîşţ", "čćđšž")
_ALPHABETS = {
    "cp1252": _WESTERN,
    "cp1250": _CENTRAL,
    "iso8859-2": _CENTRAL,
    "cp1254": ("çğıİöşü",),
    "mac-roman": _WESTERN[:-1],
    "cp850": _WESTERN[:-1],
}
_PUNCTUATION = "€£¥§°«»‘’“”„–—…•®©™\xa0"
_OTHER_SCRIPTS = ["cp1251", "cp932", "gb18030", "cp949", "cp950", "euc_jp", "koi8_r", "cp1253", "cp1255", "cp1256"]
_ALPHABETIC = ["koi8_r", "cp1253", "cp1255", "cp1256"]
_CASED_WORD = re.compile(rb"[\xc0-\xdf]?[\xe0-\xff]+")
ENCODINGS = {
    "utf-8": "Unicode (UTF-8)",
    "cp1252": "Western European",
    "cp1250": "Central European",
    "cp1257": "Baltic",
    "cp1251": "Cyrillic",
    "cp1253": "Greek",
    "cp1254": "Turkish",
    "cp1255": "Hebrew",
    "cp1256": "Arabic",
    "gb18030": "Chinese, simplified",
    "cp950": "Chinese, traditional",
    "cp932": "Japanese",
    "cp949": "Korean",
}
"""The encodings that a menu offers. `decode` takes any name that Python knows."""
_SAMPLE = 1 << 18
_CONTROLS = re.compile(r"[\x00-\x08\x0e-\x19\x1c-\x1f]")
_ACCENTED_WORD = re.compile(r"[A-Za-z]{0,12}[^\x00-\x7f][^\s,;\"|]{0,12}")
_STRAY_BYTE = re.compile("[\udc80-\udcff]")


@dataclass(frozen=True, slots=True)
class Decoded:
    text: str
    guessed: str | None
    """The legacy code page, if the file declares none and one had to be guessed."""

    @property
    def remark(self) -> str | None:
        """The guess in words, with a sample that shows the user whether it was right."""
        if not self.guessed:
            return None
        sample = _ACCENTED_WORD.search(self.text)
        shown = f", which gives {sample[0]!r}" if sample else ""
        return f"The file does not say how its letters are encoded. Emptor guessed {self.guessed}{shown}."


def decode(data: bytes, encoding: str | None = None) -> str:
    """The file's text, with accents composed and without byte-order marks or NUL padding."""
    return decoded(data, encoding).text


def decoded(data: bytes, encoding: str | None = None) -> Decoded:
    """Decode a file as `decode` does, and say whether the code page was a guess."""
    for signature, kind in _SIGNATURES.items():
        if data.startswith(signature):
            raise InvalidInputError(f"This is {kind}, not a text file. Save or export it as CSV and try again.")
    encoding = encoding or _wide_encoding(data)
    text, guessed = (_decode_as(data, encoding), None) if encoding else _decode_narrow(data)
    sample = text[:4096]
    if len(_CONTROLS.findall(sample)) > max(2, len(sample) // 16):
        raise InvalidInputError("This is binary data, not a text file. Save or export it as CSV and try again.")
    text = unicodedata.normalize("NFC", text.replace("\ufeff", "").replace("\0", "").rstrip("\x1a"))
    return Decoded(text, guessed)


def _decode_as(data: bytes, encoding: str) -> str:
    try:
        return data.decode(encoding)
    except UnicodeError as error:
        raise InvalidInputError(f"The file is damaged, cut short, or not {encoding} text ({error}).") from None
    except (LookupError, ValueError):
        raise InvalidInputError(f"{encoding!r} is not an encoding. Examples: utf-8, cp1252, shift_jis.") from None


def _wide_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    lanes = [data[start:4096:4] for start in range(4)]
    first, second, third, fourth = (lane.count(0) * 3 > len(lane) for lane in lanes)
    return _ZERO_PATTERNS.get((first, second, third, fourth))


def _decode_narrow(data: bytes) -> tuple[str, str | None]:
    data = data.removeprefix(codecs.BOM_UTF8)
    try:
        return data.decode(), None
    except UnicodeDecodeError:
        text = data.decode(errors="surrogateescape")
    strays = len(_STRAY_BYTE.findall(text))
    well_formed = len(text) - len(text.encode("ascii", "ignore")) - strays
    if well_formed >= strays:  # UTF-8 that was edited once in a legacy editor
        mended = _STRAY_BYTE.sub(lambda stray: bytes([ord(stray[0]) - 0xDC00]).decode("cp1252", "replace"), text)
        # A few Chinese or Korean letters can pass for UTF-8 by chance, so many stray bytes make this a guess too.
        return mended, "utf-8" if well_formed < 10 * strays else None
    page = _code_page(data)
    return data.decode(page, errors="replace"), page


def _code_page(data: bytes) -> str:
    sample = b"\n".join(line for line in data.splitlines() if not line.isascii())[:_SAMPLE]
    counts = Counter(byte for byte in sample if byte > 127)
    in_runs = sum(map(len, re.findall(rb"[\x80-\xff]{3,}|(?:[\x81-\x9f][\x40-\xfc]){3,}", sample)))
    fit = {page: _fit(counts, page) for page in _ALPHABETS}
    latin = max(fit, key=lambda page: fit[page])
    if in_runs * 2 < counts.total() or fit[latin] == counts.total():
        return latin

    from charset_normalizer import from_bytes

    words = b" ".join(word for word in re.split(rb'[\s,;"]+', sample) if not word.isascii())
    # A few Cyrillic or Greek words are also valid Chinese or Korean, which would not keep capitals apart so.
    cased = all(map(_CASED_WORD.fullmatch, re.findall(rb"[\x80-\xff]+", words))) and b" " in words
    best = from_bytes(words, cp_isolation=["cp1251", *_ALPHABETIC] if cased else _OTHER_SCRIPTS).best()
    return best.encoding if best else latin


def _fit(counts: Counter[int], page: str) -> int:
    """How many of the high bytes are, in this code page, punctuation or letters of a single language."""
    characters = {byte: bytes([byte]).decode(page, "replace") for byte in counts}
    return max(
        sum(count for byte, count in counts.items() if characters[byte] in letters + letters.upper() + _PUNCTUATION)
        for letters in _ALPHABETS[page]
    )
