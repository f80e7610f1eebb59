import contextlib
import re
from collections import Counter

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from TolChartWB.base.errors import InputError
from TolChartWB.formats.errors import (
    DamagedError,
)
from TolChartWB.formats.step.part21 import Exchange
from TolChartWB.formats.step.pmi import pmi_of, read_pmi

SAMPLE = """ISO-10303-21;DATA;
#1=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.CENTI.,.METRE.));
#2=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(2.54),#1);
#3=(CONVERSION_BASED_UNIT('INCH',#2)LENGTH_UNIT()NAMED_UNIT(*));
#4=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(0.01),#3);
#5=SHAPE_ASPECT('','',$,.T.);
#6=DATUM('','',$,.F.,'A');#7=DATUM('','',$,.F.,'B');
#8=PLACED_DATUM_TARGET_FEATURE('','point',$,.T.,'1');
#9=SHAPE_ASPECT_RELATIONSHIP('','',#8,#6);
#10=DATUM_REFERENCE_ELEMENT('','',$,.F.,#6,$);#11=DATUM_REFERENCE_ELEMENT('','',$,.F.,#7,$);
#12=DATUM_REFERENCE_COMPARTMENT('','',$,.F.,COMMON_DATUM_LIST((#10,#11)),$);
#13=DATUM_SYSTEM('','',$,.F.,(#12));
#14=(GEOMETRIC_TOLERANCE('','',#4,#5)GEOMETRIC_TOLERANCE_WITH_DATUM_REFERENCE((#13))
POSITION_TOLERANCE());
#15=POSITION_TOLERANCE('','',#4,#5);
#16=GEOMETRIC_TOLERANCE_RELATIONSHIP('composite','',#14,#15);
#17=(GEOMETRIC_TOLERANCE('','',#2,#5)SURFACE_PROFILE_TOLERANCE()
UNEQUALLY_DISPOSED_GEOMETRIC_TOLERANCE(#4));
#18=DATUM_REFERENCE(2,#6);#19=REFERENCED_MODIFIED_DATUM(1,#7,.MAXIMUM_MATERIAL_CONDITION.);
#20=PARALLELISM_TOLERANCE('','',#4,#5,(#18,#19));
#21=TOLERANCE_ZONE_FORM('cylindrical or circular');#22=TOLERANCE_ZONE('','',$,.F.,(#20),#21);
#23=PROJECTED_ZONE_DEFINITION(#22,(),#5,#2);
#24=DIMENSIONAL_SIZE(#5,'diameter');#25=LIMITS_AND_FITS('G','shaft','6','');
#26=PLUS_MINUS_TOLERANCE(#25,#24);
ENDSEC;END-ISO-10303-21;"""


def test_what_the_public_files_lack():
    pmi = pmi_of(Exchange(SAMPLE))
    assert [item.text for item in pmi.items] == [
        "Datum A (A1 point)",
        "Datum B",
        "Diameter g6",
        "Position 0.254 | A-B",
        "Position 0.254",
        "Surface profile 25.4 (unequally disposed 0.254)",
        "Parallelism Ø0.254 (projected zone 25.4) | B (MMC) | A",
    ]
    assert [each.segment for each in pmi.tolerances] == ["upper", "lower", "", ""]


def test_a_unit_defined_by_itself_is_refused():
    with pytest.raises(DamagedError, match="#2"):
        pmi_of(Exchange(SAMPLE.replace("(2.54),#1", "(2.54),#3")))


def test_the_inch_file(public):
    pmi = read_pmi(public / "pmi/nist_ctc_03_asme1_ap242.stp")
    assert [datum.label for datum in pmi.datums] == list("ABCDEF")
    assert Counter(each.type for each in pmi.tolerances) == {
        "position": 6,
        "surface_profile": 3,
        "perpendicularity": 2,
        "angularity": 1,
        "flatness": 1,
    }
    assert [each.value for each in pmi.tolerances if each.type == "angularity"] == [1.016]


@settings(max_examples=300)
@given(
    st.sampled_from([token.span() for token in re.finditer(r"#\d+(?![\d=])|'\w*'|\$", SAMPLE)]),
    st.sampled_from(["$", "()", "1.", "'x'", "A()", *(f"#{n}" for n in range(1, 28))]),
)
def test_a_wrong_attribute_is_read_or_refused(span, value):
    with contextlib.suppress(InputError):
        pmi = pmi_of(Exchange(SAMPLE[: span[0]] + value + SAMPLE[span[1] :]))
        assert len([item.text for item in pmi.items]) == 7 + len(pmi.callouts)
