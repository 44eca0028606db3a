"""The words of a result in prose, and the dates or rounds that stand around it."""

from __future__ import annotations

import re

from solcon.readers.containers.comments import meant_lines
from solcon.readers.reading import Reading

WON = (
    r"beats?|defeat(?:s|ed)|def\.?|d\.|(?:won|wins) (?:against|over|vs\.?)"
    r"|is (?:preferred (?:to|over)|better than)"
)
LOST = (
    r"(?:lost|loses) (?:to|against)|(?:(?:is|was|got) )?(?:beat|beaten|defeated|def\.?) by"
    r"|is worse than"
)
# Drew is a name too.
DREW = r"(?:drew|draws|tied|ties) (?:with|against)|(?-i:drew|tied|ties)"

_DAY = r"(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?\.?"
_MONTH = r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}\.?"
_DATE = rf"(?:\d\d?(?:st|nd|rd|th|\.)? {_MONTH}|{_MONTH} \d\d?(?:st|nd|rd|th)?)(?:,? \d{{4}})?"
_ROUND = r"(?:round|week|game|match|matchday|day|r|md) ?\d{1,3}|(?:semi|quarter)?-?final(?=:)"
_WHEN = rf"(?:{_DAY},? +)?{_DATE}|{_DAY}|{_ROUND}"
_BEFORE = re.compile(rf"(?i)^(?:{_WHEN})(?:[:,]| [-–])? +(?=\S+ +\S)")
_AFTER = re.compile(rf"(?i)(?:(?: [-–]|,| on| in) (?:{_WHEN})|(?-i: (?:FT|AET)))$")


def plain_lines(reading: Reading) -> list[tuple[int, str]]:
    return [(number, re.sub(" {3,}", "  ", text)) for number, text in meant_lines(reading)]


def without_dates(texts: list[str]) -> tuple[list[str], str]:
    """Where most lines have a date or a round at one end, and the first of them."""
    example = ""
    for form in (_BEFORE, _AFTER):
        found = [each[0].strip() for text in texts[:200] if (each := form.search(text[:300]))]
        if 2 * len(found) > len(texts[:200]):
            texts, example = [form.sub("", text) for text in texts], example or found[0]
    return texts, example
