"""Bytes to text: byte-order marks, UTF-16, code pages and line ends."""

from __future__ import annotations

import codecs
import re
from collections.abc import Callable

from solcon.errors import InputError
from solcon.text import listing, shown

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_OTHER_SCRIPTS = ("cp1251", "gb18030", "shift_jis", "euc_kr")
_LATIN = ("cp850", "mac_roman", "cp1250")
_STRAY = "[\udc80-\udcff]"


def decode(data: bytes, encoding: str | None, note: Callable[[str], None]) -> str:
    """The text, with every line end as \\n."""
    declared = encoding or _marked_encoding(data)
    try:
        text = data.decode(declared or "utf-8")
    except UnicodeDecodeError as error:
        place = f"line {_line_at(data, error.start)}"
        if declared:
            fix = "name the right one with --encoding"
            raise InputError(f"the text is not valid {declared}", fix, place) from error
        text = _as_western(data, place)
        note(f"{place} is not UTF-8: such bytes were read as Windows-1252 (see --encoding)")
    except UnicodeError as error:
        raise InputError(f"the text is not valid {declared}", "check --encoding") from error
    text = text.lstrip("\ufeff").rstrip("\x1a")
    if "\r" in text:
        text = text.replace("\r\n", "\n").replace("\r", "\n")
    if "\0" in text:
        line = text.count("\n", 0, text.index("\0")) + 1
        fix = "save it as CSV, or name its --encoding"
        raise InputError("a NUL byte shows that this is not text", fix, f"line {line}")
    # Files joined with cat keep a mark at each seam.
    return text.replace("\n\ufeff", "\n")


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    even, odd = data[0:400:2].count(0), data[1:400:2].count(0)
    if max(even, odd) > max(8 * min(even, odd), min(len(data), 400) // 8):
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _line_at(data: bytes, offset: int) -> int:
    return len(re.findall(rb"\r\n?|\n", data[:offset])) + 1


def _as_western(data: bytes, place: str) -> str:
    """Lone accented letters are Western European; whole words of them are some other script."""
    text = data.decode("utf-8", "surrogateescape")
    runs = re.findall("[^\0-\x7f]{3,}", text.replace("\udca0", " "))
    if any(re.search(_STRAY, run) for run in runs):
        raise _unknown(text, _OTHER_SCRIPTS, place)
    try:
        return re.sub(_STRAY, lambda byte: bytes([ord(byte[0]) & 255]).decode("cp1252"), text)
    except UnicodeDecodeError as error:
        raise _unknown(text, _LATIN, place) from error


def _unknown(text: str, likely: tuple[str, ...], place: str) -> InputError:
    """It shows a word in each code page that makes letters of it, for the user to recognise."""
    words = re.findall(f"[A-Za-z]{{0,12}}{_STRAY}[A-Za-z\udc80-\udcff]{{0,20}}", text)[:200]
    sample, spelled = " ".join(dict.fromkeys(words)).encode(errors="surrogateescape"), {}
    for name in dict.fromkeys((*likely, *_OTHER_SCRIPTS, *_LATIN)):
        spelled[name] = sample.decode(name, "replace").split()

    def faults(name: str) -> int:
        return sum(
            not (w.isalpha() and (w[1:] == w[1:].lower() or w.isupper())) for w in spelled[name]
        )

    best = sorted(spelled, key=lambda name: (name not in likely, faults(name)))
    examples = {name: max(spelled[name][:5], key=len, default="") for name in best}
    best = [name for name in best if "\ufffd" not in examples[name]][:4]
    shown_in = [f"{name} ({shown(examples[name])})" for name in best]
    return InputError(
        "the text is neither UTF-8 nor Windows-1252",
        f"name its code page with --encoding, such as {listing(shown_in, last=' or ')}",
        place,
    )._or_try(*({"encoding": name} for name in best))
