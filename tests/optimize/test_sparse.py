"""Sparse forms, against dense matrices."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from TolChartWB.optimize.sparse import DeferredSum, dense_rows, weighted_sum

WIDTH = 6
numbers = st.sampled_from([0.0, 1.0, -1.0]) | st.floats(-10, 10)
terms = st.lists(st.tuples(numbers, st.dictionaries(st.integers(0, WIDTH - 1), numbers)))


@given(terms)
def test_a_sum_is_a_matrix_product_and_leaves_its_terms_alone(terms):
    weights, forms = [weight for weight, _ in terms], [form for _, form in terms]
    matrix = np.array([[form.get(i, 0.0) for i in range(WIDTH)] for form in forms])
    matrix = matrix.reshape(-1, WIDTH)
    total = weighted_sum(terms)
    assert dense_rows([total], WIDTH)[0] == pytest.approx(weights @ matrix, abs=1e-9)
    assert list(total) == list(dict.fromkeys(key for form in forms for key in form))
    assert (dense_rows(forms, WIDTH) == matrix).all()


def test_a_complex_factor_carries_two_coordinates():
    assert weighted_sum([(2.0, {"zone": 1 + 2j}), (-1.0, {"zone": 2 + 1j})]) == {"zone": 3j}


@given(terms)
def test_a_deferred_sum_is_the_same_and_never_counts_too_many(terms):
    deferred = DeferredSum([(w, DeferredSum(own=form)) for w, form in terms], {WIDTH: 2.0})
    found, expected = deferred.form(), weighted_sum([*terms, (2.0, {WIDTH: 1.0})])
    assert dense_rows([found], WIDTH + 1) == pytest.approx(
        dense_rows([expected], WIDTH + 1), abs=1e-6
    )
    assert 1 <= deferred.least <= len(found)
    assert deferred.keep() == found == deferred.form()


def test_a_long_chain_is_counted_before_it_is_added_up():
    chain = [DeferredSum()]
    for link in range(2000):
        chain.append(DeferredSum([(-1.0, chain[-1])], {link: 1.0}))
    assert chain[-1].least == 2000
    last = [each.keep() for each in chain][-1]
    assert last == {link: (-1.0) ** (1999 - link) for link in range(2000)}


def test_a_weight_that_is_only_rounding_brings_in_no_variable():
    other = DeferredSum(own={"a": 1.0})
    assert DeferredSum([(1e-12, other)]).form() == {}
    assert DeferredSum([(1e-8, other)]).form() == {"a": 1e-8}
