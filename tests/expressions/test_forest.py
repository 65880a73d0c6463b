"""What a forest works out about itself, against a plain walk through its nodes."""

import random

import numpy as np
import pytest

from sr1solver.expressions.forest import Forest
from sr1solver.expressions.operators import SUM, VARIABLE
from sr1solver.linear import arrays


def forest_of(counts):
    counts = np.array(counts, np.int32)
    return Forest(np.where(counts, SUM, VARIABLE).astype(np.uint8), counts, np.zeros(len(counts)))


def check(counts):
    parents, depths, open_slots = [], [], []
    for node, count in enumerate(counts):
        parents.append(open_slots.pop() if open_slots else node)
        depths.append(0 if parents[node] == node else depths[parents[node]] + 1)
        open_slots += [node] * count
    forest = forest_of(counts)
    assert forest.roots.tolist() == [node for node, depth in enumerate(depths) if not depth]
    assert forest.depths.tolist() == depths
    assert forest.parents.tolist() == parents
    operands = [node for node, depth in enumerate(depths) if depth]
    assert forest.operands.tolist() == sorted(operands, key=parents.__getitem__)


@pytest.mark.parametrize("block", [7, 1 << 15])
def test_random_forests(monkeypatch, block):
    monkeypatch.setattr(arrays, "_BLOCK", block)
    for seed in range(60):
        choose, counts = random.Random(seed), []
        for _ in range(choose.choice([0, 1, 1, 2, 9])):
            owed = 1
            while owed:
                counts.append(choose.choice([0, 0, 0, 1, 2, 2, 5]) if len(counts) < 100 else 0)
                owed += counts[-1] - 1
        check(counts)


def test_a_list_beyond_sixteen_bits():
    check([0, 70_000, *[2, 0, 0] * 70_000, 1, 0])


def test_selections():
    forest = forest_of([1, 0, 0, 2, 0, 0, 0])
    for chosen, counts in (([1, 2], [0, 2, 0, 0]), ([2, 0], [2, 0, 0, 1, 0]), ([], [])):
        assert forest.select(np.array(chosen, int)).counts.tolist() == counts
