"""What the fit speaks. It never sees a sentence that a published figure is measured on."""
import random
import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path

SHARED = Path("..", "shared")
LONGEST_MORAE = 34
RARE_MORAE = "ぴゃ ぴゅ ぴょ びゃ びゅ びょ みゃ みゅ みょ にゃ にゅ にょ ひゃ ひょ ぎゃ ぎゅ りゃ りゅ てぃ でぃ でゅ ふぁ ふぃ ふぇ ふぉ うぃ うぇ つぁ しぇ じぇ ちぇ ぱ ぴ ぷ ぺ ぽ ぬ ぜ ぞ へ".split()


@dataclass(frozen=True)
class Trial:
    form: str
    """As FitServer names them."""
    text: str


def _rows(name: str) -> list[list[str]]:
    return [line.split("\t") for line in (SHARED / name).read_text("utf-8").splitlines()]


@cache
def sentences() -> list[str]:
    """Those whose numbers end in 9 are kept for judging the text reader."""
    scored = {row[0] for name in ("hv", "aquestalk") for row in _rows(f"listener/{name}.tsv")}
    return [
        text
        for name, text, *_ in _rows("reading/more.tsv")
        if name not in scored and not name.endswith("9") and len(re.sub("['/ゃゅょ]", "", text)) <= LONGEST_MORAE
    ]


def trial(seed: int) -> Trial:
    """AquesTalk notation, its conversion, and HV-Script as people write it, with rare morae mixed in."""
    dice = random.Random(seed)
    text = dice.choice(sentences())
    form = ("aquestalk", "hv", "aquestalk", "converted", "hv", "hv")[seed % 6]
    if form != "hv":
        return Trial(form, text)
    plain = re.sub("/", lambda _: dice.choice(RARE_MORAE) if dice.random() < 0.6 else "", text.replace("'", ""))
    return Trial(form, dice.choice(["A1", "A1", "A1", "C2", "E2"]) + dice.choice(["S52", "S52", "S50"]) + "@" + plain.replace("、", "、@"))
