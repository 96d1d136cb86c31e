# Generated from nbs/recordings/defects/tame.ipynb: edit it, then run `make export`.
import numpy as np

from hurst_nb.recordings.defects.tame import (
    tame,
)


def test_cleaning_would_leave_a_tame_series_alone(monkeypatch):
    from hurst_nb.model.synthesis import simulate
    from hurst_nb.recordings import cleaning

    monkeypatch.setattr(cleaning, "LONGEST", 0)
    rng, seen = np.random.default_rng(0), set()
    for _ in range(400):
        n, kind = int(2 ** rng.uniform(5, 12)), rng.choice(["noise", "motion"])
        x = simulate(n, [rng.uniform(0.1, 0.9)], kind=kind, rng=rng)[:, 0]
        at, size, time = rng.integers(n - 12), rng.uniform(0, 10), np.arange(n)
        x = [
            x + size * (time == at),
            x + size * (time > at),
            np.where((at <= time) & (time < at + size + 2), x[at], x),
            np.round(x / size * 3) + 100,
            x + size * (rng.random(n) < 0.03),
            np.where(rng.random(n) < 0.4, -99 * size, x),
        ][rng.integers(6)]
        untouched = np.ptp(x) > 0 and not cleaning.clean(cleaning.read(x, columns=[0])).notes
        seen.add((bool(tame(x[None])[0]), bool(untouched)))
    assert seen == {(True, True), (False, True), (False, False)}


def test_a_gap_or_a_constant_is_not_tame():
    noise = np.random.default_rng(0).normal(size=40)
    series = np.array([noise, np.r_[noise[1:], np.nan], np.r_[noise[1:], np.inf], 0 * noise])
    assert tame(series).tolist() == [True, False, False, False]
