"""Run each main job once, so that a dependency that is too old shows within a minute."""

import tempfile
from pathlib import Path

import numpy as np
import pandas as pd
from threadpoolctl import threadpool_info

import hurst_nb as hn

ELECTRODES = ["Fp1", "Fp2", "F3", "F4", "C3", "C4", "O1", "O2"]


def check_close(job: str, found: float, truth: float) -> None:
    """Stop unless an exponent is within 0.1 of the truth, which is over three standard errors."""
    if not abs(found - truth) < 0.1:
        raise SystemExit(f"{job} gave {found:.2f} for {truth}.")


def main() -> None:
    rng = np.random.default_rng(0)
    mixture = hn.simulate(8192, [0.3] * 4 + [0.8] * 4, mixing="gaussian", rng=rng)
    walk = rng.normal(size=4096).cumsum()
    if not any(pool["user_api"] == "blas" for pool in threadpool_info()):
        raise SystemExit("threadpoolctl does not find NumPy's BLAS.")

    result = hn.analyze(pd.DataFrame(mixture, columns=ELECTRODES), fs=100)
    check_close("A mixture", result.centers[-1], 0.8)
    hn.load(result.to_json()).to_html()  # which draws the scalps with MNE
    check_close("A published method", hn.analyze(mixture, method="half-normal").hurst[-1], 0.8)

    kept = np.sort(rng.choice(4096, 1000, replace=False))
    errors = rng.uniform(0.1, 0.5, 1000)
    check_close("Uneven times", hn.analyze(walk[kept], times=kept, errors=errors).hurst[0], 0.5)

    table = pd.DataFrame({"level": walk}, pd.date_range("2000-01-01", periods=4096, name="date"))
    with tempfile.TemporaryDirectory() as folder:
        files = [Path(folder, f"walk.{suffix}") for suffix in ("csv", "xlsx", "parquet", "nc")]
        table.to_csv(files[0], encoding="utf-16")
        table.to_excel(files[1])
        table.to_parquet(files[2])
        table.to_xarray().to_netcdf(files[3], engine="h5netcdf")
        for row in hn.analyze_many(files, n_jobs=2).itertuples():
            check_close(f"{row.recording} ({row.error})", row.hurst, 0.5)

    check_close("compare", hn.compare(walk[:2048], walk[2048:]).difference, 0)
    check_close("dfa", hn.dfa(np.diff(walk)).exponent[0], 0.5)
    check_close("multifractality", hn.multifractality(walk).c1[0], 0.5)
    hn.track(walk).to_html()
    print("Every main job runs.")


if __name__ == "__main__":
    main()
