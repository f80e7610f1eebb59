"""How wide text is in DejaVu Sans, without the font at hand."""

from functools import lru_cache

from TolChartWB.formats.tables.cells import cell_count

__all__ = ["FONT", "cell_count", "text_width"]

FONT = "DejaVu Sans"

# Advances measured with Qt, rounded up: one character a glyph, in 1/50 em above chr(40).
_RANGES = ((0x20, 0x7F), (0xA0, 0x180), (0x386, 0x3CF), (0x400, 0x460), (0x2010, 0x2027))
_REGULAR = (
    "8<?RHXO6<<AR8:89HHHHHHHHHH99RRRCZKKKOHEON77IDTNPGPKHGMKZKGK<9<RAAGHDHG:HH66E6YHGHH=B<HFQFFCH"
    "9HR8<HHHH9AAZ@GR(ZAAR<<AHH8A<@GYYYCKKKKKKYKHHHH7777ONPPPPPRPMMMMGGHGGGGGGYDGGGG6666GHGGGGGRG"
    "HHHHFHFKGKGKGKDKDKDKDOHOHHGHGHGHGHGOHOHOHOHNHVK7676767676FD76IEED6D6D;D9E7NHNHNHQNHPGPGPG^]K"
    "=K=K=HBHBHBHBG<G<G<MHMHMHMHMHMHZQGFGKCKCKC:K8NT=FQFRR9KKDKHKNP7IKTNHPNGFHGGPKPO7GICH9EIHFGCD"
    "HG9FFHDDGGHFHGEIEIR9EGERHHPGKH777_]PLNGNKKKGOH^HNNLNTNPNGKGGSKOK^_RUKK^KGGFCKGUCIIGHNIGIHDFF"
    "SFJFVWLPFDRFGGHCDB666VUIGIFI::HAZZAA8888BBBBAAFF9JZ"
)
_BOLD = (
    ":?BRKZT8??CR;=;;KKKKKKKKKK<<RRREZOOMRKKQR;;OHZRSMSOLKQO`OMM?;?RAAJLFLJ>LL::J:]LKLLAF@LIWIIFL"
    ";LR:?KKHK;AAZEIR(ZAAR>>AMH;A>EI]]]EOOOOOO_MKKKK;;;;RRSSSSSRSQQQQMMLJJJJJJ]FJJJJ::::KLKKKKKRK"
    "LLLLILIOJOJOJMFMFMFMFRLRLKJKJKJKJKJQLQLQLQLRLYP;:;:;:;:;:NK;:OJJH:H:H@HDI;RLRLRLZRLSKSKSKc_O"
    "AOAOALFLFLFLFK@K@K@QLQLQLQLQLQL`WMIMMFMFMF>P;S[EFUFYU<OOHOKMRS;OOZRHSRMFKKMSOSS;MKDL<JKLJKDF"
    "LK<LHMJFKPLFOHJPIPT<JKJTKKTHML;;;baTQROROOOHUKfLRRQRZRSRMMKOZOWQfkW]OMcOJKHCQJZEKKJMQKKKLFEI"
    "ZIMK^`NVHFYIJJLCFF:::ZXMJKIK==KAZZAA;;;;IIIIAAHH9JZ"
)


class _Advances(dict[str, float]):
    """Widths in em. A glyph outside the table gets a generous guess, so that text still fits."""

    def __init__(self, packed: str, guess: float) -> None:
        glyphs = (chr(code) for start, stop in _RANGES for code in range(start, stop))
        super().__init__((g, (ord(c) - 40) / 50) for g, c in zip(glyphs, packed, strict=True))
        self._guess = guess

    def __missing__(self, glyph: str) -> float:
        self[glyph] = (0.0, self._guess, 1.05)[cell_count(glyph)]
        return self[glyph]


_ADVANCES = {False: _Advances(_REGULAR, 0.9), True: _Advances(_BOLD, 0.95)}


def text_width(text: str, size: float, bold: bool = False) -> float:
    """Return the width of one line, in the unit of the font size.

    >>> round(text_width("H7", 10), 1)
    14.0
    """
    return size * _em_width(text, bold)


@lru_cache(maxsize=1 << 14)
def _em_width(text: str, bold: bool) -> float:
    return sum(map(_ADVANCES[bold].__getitem__, text))
