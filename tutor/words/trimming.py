"""Cutting from the text what an exam paper prints with a question: its number, its marks and its options."""

import re
from functools import lru_cache

_MARKS = r"\d{1,2}(?:\.5)?(?:\s*[+x=]\s*\d{1,2}(?:\.5)?)*"  # `7`, `4 + 4`, `2 x 5 = 10`
_LEVEL = r"(?:CO|BTL?|BL|PO|KL?|L)\s?-?\s?[1-6]"  # A course outcome or a level of Bloom's: `CO2`, `BTL-3`.
_PAPER = (
    r"GATE|ESE|IES|UPSC|[A-Z]{0,3}PSC|SSC|RRB|AU|JNTU\w*|VTU|KTU|GTU|AKTU|UPTU|RGPV|SPPU|MU|Anna|AMIE|Jan|Feb|Mar|"
    r"Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec|Summer|Winter|Model|Set|CO|BTL?|Unit|Module|Apply|Analy[sz]e|Understand"
)
_ROUNDED = r"(?:round(?:ed|ing)?[ -]?off|rounded|correct|accurate|up ?to|answer in)"
_DECIMALS = r"(?:one|two|three|four|\d)\s+(?:decimals?|places? of decimals?)(?:\s+(?:places?|digits?))?"
_RUBRIC = r"(?:(?:attempt|answer|solve) (?:any|all)\b[^.:(]*|choose the correct [^.:]*)"
_SKILL = r"(?:Apply|Analy[sz]|Understand|Remember|Evaluat)\w*"
_NOT_THE_QUESTION = (
    # `(10 marks)`
    rf"[(\[]\s*(?:{_MARKS}\s*)?[Mm]arks?\s*[:-]?\s*(?:{_MARKS}\s*)?(?:each)?[)\]]",
    # `(CO2, L3, 10M)` at the end
    rf"[(\[](?:\s*(?:{_LEVEL}|{_MARKS}\s*(?:M|[Mm]arks?)?)\s*[,;/|]?){{2,5}}[)\]](?=\W*$)",
    # `[CO2, L3]`
    rf"[(\[](?:\s*{_LEVEL}\s*[,;/|]?)+[)\]]",
    # `(GATE 2019)`
    rf"[(\[]\s*(?:{_PAPER})[^()\[\]]{{0,40}}\d\d[^()\[\]]{{0,20}}[)\]]",
    # `[7M]`
    rf"\[\s*{_MARKS}\s*M?\s*\]",
    # `(7)` between a sentence and the next part
    rf"(?<=[.?])\s*\(\s*{_MARKS}\s*M?\s*\)(?=\s*(?:$|[(\[]|[a-z]\)|OR|Or))",
    # `(7)` at the end
    rf"\(\s*{_MARKS}\s*M?\s*\)(?=[\s.]*$)",
    # `CO2 10 marks` at the end
    rf"(?:[\s,/|]+(?:{_LEVEL}|{_MARKS}\s*[Mm]arks?|[Mm]arks?\s*[:-]?\s*\d+))+[\s.]*$",
    # `10M L3 OR` after the last sentence
    rf"(?<=[.?)])(?:[\s,/|]+(?:{_LEVEL}|\d{{1,2}} ?M|\d\d?|OR|Or))+\s*$",
    # `rounded off to two decimal places`
    rf"(?i)[(\[,]?\s*{_ROUNDED}\s+(?:up ?to |to )?(?:the )?(?:nearest )?(?:{_DECIMALS}|integer)",
    # `4 + 4` after a sentence, or after a closing `B.M.D`
    rf"(?<=[.?])\s*{_MARKS}\s*M?\s*(?=$|\(?[a-d]\))|(?<=[A-Z]\.[A-Z])\s+{_MARKS}\s*$",
    # `Third Semester Examination` before `Q1`
    r"^[^?=]{0,40}?\b(?:Sem(?:ester)?|Exam(?:ination)?)\b[^.]{0,12}?(?=Q)",
    # `Question ID: 4471` and all that follows it, from an online test
    r"(?i)\b(?:question id|status|chosen option)\s*:.*$",
    # A web address, or `Page 2 of 4`
    r"(?i)https?://\S+|www\.\S+|\bpage \d+ of \d+",
    # `Answer any two: (2 x 10 = 20)`
    rf"(?i)^{_RUBRIC}[.:]?(?:\s*\(?\d+ ?x ?\d+ ?= ?\d+\)?)?",
    # `in integer`, `P.T.O.`
    r"(?i)\bin integers?\b|\bP\. ?T\. ?O\b\.?|\bturn over\b|\bcontd\b\.*",
    # `Applying PI 2.1` after the last sentence
    rf"(?<=[.?)])(?:[\s,/|:-]*(?:[A-Z]{{1,3}} ?\d[\d.]*|\d\d?|OR|Or|{_SKILL}))+\s*$",
)

_QUESTION = r"(?:Q(?:ue(?:s(?:tion)?)?|n)?|Prob(?:lem)?|Ex(?:ample|ercise)?)"
_WAYS_TO_NUMBER = (
    rf"{_QUESTION}\.?\s*(?:No\.?)?\s*-?\d+(?:\.\d+)?[a-z]?\b",  # `Q. No. 3a`, `Example 4.2`
    r"\d{1,2}\.\d{1,2}\.",  # `4.2.`
    r"\d{1,2}\.\d{1,2}(?= [A-Z][a-z ])",  # `4.2 A beam`
    r"\d{1,2}(?=[.):](?!\d))",  # `4.`
    r"\d{1,2}(?=\s*\(?[a-eA-E]\))",  # `4 (a)`
    r"\d{1,2}(?= [a-e]\.? [A-Z])",  # `4 a. Find`
    r"\d{1,2}(?= (?:An?|The|Find|Determine|Calculate|Analy[sz]e|Draw) )",  # `4 Find`
    r"\(\d{1,2}\)",  # `(4)`
    r"[IVX]{1,5}(?=[.)]|\s*\(?[a-e]\))",  # `IV.`
    r"\(?OR\b",
    r"[A-Z]{2,4}(?:-[A-Z]+)*-\d{2,5}\b",  # `CE-302`
    r"(?:19|20)\d\d [A-Z][a-z]+(?= \d)",  # `2019 May 4`
    r"(?i:unit|part|module|section|group)\s*-?\s*(?:[IVX]+|[A-D]|\d)\b",  # `Part B`
    r"Q(?=[.:)])",
    r"Question(?=\s*:)",
    r"\(?(?:[a-jA-E]|[ivx]{1,4})\)",  # `(b)`, `ii)`
    r"[a-e](?=\.\s| [A-Z])",  # `b. Find`
)
_NUMBERING = re.compile(rf"^[\s*#>-]*(?:{'|'.join(_WAYS_TO_NUMBER)})[\s.):*-]*")
_MOST_NUMBERINGS = 5  # `Part B Unit 2 Q4 (a) (i)`

_LETTERED_OPTIONS = [
    rf"(?:Option [{letter}] ?[:).]?|[(\[]?\b[{letter}][).\]])"  # `Option A:`, `(a)`, `A.`
    for letter in ("Aa", "Bb", "Cc", "Dd")
]
_NUMBERED_OPTIONS = [
    rf"(?<!\S)\(?(?:{number})(?:\)|\.(?= ))"  # `(1)`, `i)`, `1.`
    for number in ("1|i", "2|ii", "3|iii", "4|iv")
]
_HEADING_OF_OPTIONS = r"(?:(?:Options?|Ans(?:wer)?)\s*:?\s*)?"
_FIFTH_OPTION = r"(?:\([Ee5]\)[^.]*\.?)?"
_WORDS_OF_OPTIONS = set(
    "and none the above these all zero nil hogging sagging tensile compressive tension compression clockwise "
    "anticlockwise upward downward upwards downwards rad radian radians degree degrees times sqrt from left right "
    "tonnes tonne respectively infinity infinite both only sec rpm kgf knm mpa gpa kpa unit units root alpha theta "
    "delta".split()
)


def trimmed(text: str) -> str:
    for _ in range(_MOST_NUMBERINGS):
        text = _NUMBERING.sub("", text)
    for _ in range(2):  # Cutting one thing may bring another to the end.
        for extra in _NOT_THE_QUESTION:
            text = re.sub(extra, " ", _without_options(text)).strip()
    return _without_options(_NUMBERING.sub("", text))


@lru_cache(maxsize=8)  # Most trims change nothing, so the same text comes again and again.
def _without_options(text: str) -> str:
    """Four lettered parts at the end are options if they hold values, and sub-questions if they hold words."""
    for first, *others in (_LETTERED_OPTIONS, _NUMBERED_OPTIONS):
        first_part = rf"{first}((?:(?!{first}\s).)+?)"
        other_parts = "".join(f"{mark}(.+?)" for mark in others)
        found = re.search(f"{_HEADING_OF_OPTIONS}{first_part}{other_parts}{_FIFTH_OPTION}$", text)
        if found and all(map(_is_an_option, found.groups())):
            return text[: found.start()]
    return text


def _is_an_option(part: str) -> bool:
    words = {word.lower() for word in re.findall(r"\b[A-Za-z][a-z]{2,}\b", part)}
    is_a_quantity = re.fullmatch(r"\W*(?:S\.?F|B\.?M)\.?D?\W*", part)  # `(a) S.F.D.`
    return words <= _WORDS_OF_OPTIONS and not is_a_quantity
