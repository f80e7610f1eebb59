"""The sampler, against SciPy's distributions."""

from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from scipy import stats

from TolChartWB.tolerancing.processes.process import Process
from TolChartWB.tolerancing.statistics.distributions import moments
from TolChartWB.tolerancing.statistics.sampling import draw_band, draw_errors, draw_zone
from TolChartWB.tolerancing.statistics.streams import Stream

COUNT = 40_000
STREAM = Stream(1, "bore", "position")
CHANCES = np.linspace(0.001, 0.999, 41)


def follows(values, distribution):
    return stats.kstest(values, distribution.cdf).pvalue > 1e-3


@pytest.mark.parametrize(
    ("process", "cut_off", "expected"),
    [
        (Process(), np.inf, stats.norm(1, 0.1)),
        (Process(cpk=2, shift=0.5), np.inf, stats.norm(1.15, 0.025)),
        (Process("uniform"), np.inf, stats.uniform(0.7, 0.6)),
        (Process("uniform", shift=-0.5), 3, stats.uniform(0.7, 0.3)),
        (Process("triangular"), np.inf, stats.triang(0.5, 0.7, 0.6)),
        (Process(), 3, stats.truncnorm(-3, 3, 1, 0.1)),
        (Process(cpk=0.5), 3, stats.truncnorm(-3, 3, 1, 0.2)),
        (Process(cpk=2), 3, stats.truncnorm(-6, 6, 1, 0.05)),
        (Process(shift=0.5), 3, stats.truncnorm(-9, 3, 1.15, 0.05)),
    ],
)
def test_a_band_has_the_quantiles_of_its_distribution(process, cut_off, expected):
    drawn = draw_band(process, 1.0, 0.3, CHANCES, cut_off=cut_off)
    assert drawn == pytest.approx(expected.ppf(CHANCES), abs=1e-12)
    if cut_off == np.inf:
        assert moments(process, 0.7, 1.3) == pytest.approx((expected.mean(), expected.std()))


def test_the_default_process_is_not_cut_off():
    chances = STREAM.chances(0, 400_000)
    assert (abs(draw_band(Process(), 0, 1, chances)) > 1).mean() == pytest.approx(0.0027, rel=0.1)
    assert abs(draw_band(Process(), 0, 1, chances, cut_off=3)).max() <= 1


def test_the_least_and_greatest_chances_give_finite_draws():
    assert np.isfinite(draw_band(Process(), 0, 1, np.array([0, 1 - 2**-53]))).all()


def test_measured_sizes_are_drawn_evenly_and_whatever_the_limits():
    process, chances = Process("samples", samples=(9.0, 10.0, 12.0)), [0, 0.33, 0.34, 1 - 2**-53]
    assert draw_band(process, 0, 0.1, np.array(chances), nominal=10).tolist() == [-1, -1, 0, 2]


def test_each_sample_may_have_its_own_limits():
    room = np.array([1.0, 2.0, 0.0])
    assert draw_band(Process("uniform"), 0, room, np.full(3, 0.75)).tolist() == [0.5, 1, 0]
    unit, scaled = (np.array(draw_zone(Process(), r, STREAM, 0, 3)) for r in (1.0, room))
    assert scaled == pytest.approx(unit * room)


@pytest.mark.parametrize(
    ("process", "expected"),
    [
        (Process(), stats.norm(0, 0.1)),
        (Process(cpk=2), stats.norm(0, 0.05)),
        (Process("uniform"), stats.uniform(-0.3, 0.6)),
        (Process("triangular"), stats.triang(0.5, -0.3, 0.6)),
    ],
)
def test_a_zone_is_a_band_along_any_direction(process, expected):
    x, y = draw_zone(process, 0.3, STREAM, 0, COUNT)
    for along in (x, y, 0.6 * x - 0.8 * y):
        assert follows(along, expected)
        assert not follows(1.1 * along, expected)


def test_a_zone_is_cut_off_only_when_asked():
    whole = np.hypot(*draw_zone(Process(), 1.0, STREAM, 0, COUNT))
    assert (whole > 1).mean() == pytest.approx(np.exp(-4.5), rel=0.15)
    assert 0.99 < np.hypot(*draw_zone(Process(), 1.0, STREAM, 0, COUNT, cut_off=3)).max() <= 1


def test_a_shifted_zone_has_the_distances_of_a_normal_off_centre():
    distances = np.hypot(*draw_zone(Process(shift=0.4), 1.0, STREAM, 0, COUNT))
    assert follows(distances, stats.rice(0.4 / 0.2, scale=0.2))
    assert not follows(distances, stats.rayleigh(scale=1 / 3))


def test_a_measured_zone_keeps_its_distances():
    x, y = draw_zone(Process("samples", samples=(0.1, 0.4)), 0.2, STREAM, 0, 100)
    assert set(np.hypot(x, y).round(12)) == {0.1, 0.4}


def test_a_block_of_errors_has_its_limits_at_three_deviations():
    errors = draw_errors(np.array([0.3, 0.6]), STREAM, COUNT, 2)
    assert follows(errors[:, 0], stats.norm(0, 0.1)) and follows(errors[:, 1], stats.norm(0, 0.2))
    assert not follows(errors[:, 1], stats.norm(0, 0.1))


@pytest.mark.parametrize("process", [Process(), Process("triangular", shift=0.2)])
@pytest.mark.parametrize("chunk", [1, 7, 60])
def test_draws_depend_on_neither_chunks_nor_threads(process, chunk):
    with ThreadPoolExecutor(3) as pool:
        parts = pool.map(lambda at: draw_zone(process, 1, STREAM, at, chunk), range(0, 420, chunk))
    assert np.hstack(list(parts)) == pytest.approx(np.array(draw_zone(process, 1, STREAM, 0, 420)))


def test_a_stream_belongs_to_its_seed_and_key():
    first = Stream(1, "ab", 2).chances(0, COUNT)[:, 0]
    assert (Stream(1, np.str_("ab"), np.int64(2)).chances(0, COUNT)[:, 0] == first).all()
    for other in (
        Stream(2, "ab", 2),
        Stream(1, "ab", "2"),
        Stream(1, "a", "b", 2),
        Stream(1, "ab"),
    ):
        assert abs(np.corrcoef(first, other.chances(0, COUNT)[:, 0])[0, 1]) < 0.02
