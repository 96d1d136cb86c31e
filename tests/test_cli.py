# Generated from nbs/cli.ipynb: edit it, then run `make export`.
import json
import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from hurst_nb.api.analysis import analyze, load
from hurst_nb.api.detrending import dfa
from hurst_nb.api.envelopes import envelope
from hurst_nb.api.multifractal import multifractality
from hurst_nb.cli import main
from hurst_nb.model.synthesis import simulate


@pytest.fixture
def mixture(tmp_path):
    path = str(tmp_path / "mixture.csv")
    assert (
        main(
            ["simulate", path, "--hurst", "0.3", "0.8", "--samples", "4096", "--mixing", "gaussian"]
        )
        == 0
    )
    return path


def test_json_has_the_fields_of_analyze(mixture, capsys):
    assert main(["analyze", mixture, "--json", "--octaves", "1", "7", "--columns", "y1,y0"]) == 0
    printed = capsys.readouterr().out
    assert printed.strip() == analyze(mixture, octaves=(1, 7), columns=["y1", "y0"]).to_json()
    np.testing.assert_allclose(json.loads(printed)["centers"], [0.3, 0.8], atol=0.06)


def test_a_forgotten_output_name_costs_no_recording(mixture, tmp_path, capsys):
    first = tmp_path / "first.csv"
    first.write_bytes(content := Path(mixture).read_bytes())
    for option in ("--table", "--report"):
        assert main(["analyze", option, str(first), mixture]) == 2
        assert main(["analyze", "--force", option, mixture, mixture]) == 2
    assert first.read_bytes() == Path(mixture).read_bytes() == content
    assert "--force" in capsys.readouterr().err
    for options in (["--force", "--table"], ["--report"], ["--table"]):
        assert main(["analyze", *options, str(first), mixture]) == 0


@pytest.mark.parametrize("name", ["y.csv", "y.npy"])
def test_a_simulation_replaces_only_a_simulation(tmp_path, name):
    path = tmp_path / name
    for seed in "01":
        assert main(["simulate", str(path), "--samples", "512", "--seed", seed]) == 0
    y = np.load(path) if name == "y.npy" else np.loadtxt(path, delimiter=",", skiprows=1)
    np.testing.assert_array_equal(y, simulate(512, [0.4, 0.6, 0.6], rng=1))
    np.save(path, y) if name == "y.npy" else path.write_text("y0,y1\n1.5,2\n3,4\n")
    assert main(["simulate", str(path)]) == 2


def test_each_window_is_a_saved_result(mixture, capsys):
    assert main(["analyze", mixture, "--json", "--window", "2048", "--jobs", "1"]) == 0
    lines = capsys.readouterr().out.splitlines()
    assert [(json.loads(line)["start"], load(line).n_samples) for line in lines] == [
        (0, 2048),
        (2048, 2048),
    ]


def test_one_bad_file_does_not_stop_the_others(mixture, tmp_path, capsys):
    (tmp_path / "short.csv").write_text("a,b\n1.5,2.1\n0.3,7.7\n4.1,1.9\n")
    table, report = tmp_path / "table.csv", tmp_path / "report.html"
    files = [str(tmp_path / "short.csv"), mixture, str(tmp_path / "absent.edf")]
    assert (
        main(["analyze", *files, "--jobs", "1", "--table", str(table), "--report", str(report)])
        == 2
    )
    printed = capsys.readouterr()
    assert [line.split(": ")[1] for line in printed.err.splitlines()] == ["short.csv", "absent.edf"]
    assert printed.out.count("mixture.csv") == 2
    assert list(pd.read_csv(table).error.notna()) == [True, False, False, True]
    assert "mixture.csv" in report.read_text(encoding="utf-8")


def test_a_report_never_replaces_an_input(mixture, capsys):
    before = Path(mixture).read_bytes()
    assert main(["analyze", mixture, "--report", mixture]) == 2
    assert "is an input" in capsys.readouterr().err
    assert Path(mixture).read_bytes() == before


def test_help_loads_no_heavy_library():
    command = [sys.executable, "-X", "importtime", "-m", "hurst_nb", "--help"]
    run = subprocess.run(command, capture_output=True, text=True, check=True)
    loaded = {line.split("|")[-1].strip().split(".")[0] for line in run.stderr.splitlines()}
    assert "analyze" in run.stdout
    assert "pywt" in loaded
    assert not loaded & {"matplotlib", "pandas", "mne", "numba", "statsmodels", "joblib", "nbdev"}


def test_a_simulated_change_is_tracked(tmp_path, capsys):
    path, report, table = (str(tmp_path / name) for name in ("y.npy", "y.html", "y.csv"))
    main(["simulate", path, "--hurst", "0.3", "0.7", "--changes", "1024", "--samples", "4096"])
    assert main(["track", path, "--json", "--report", report, "--table", table]) == 0
    printed = capsys.readouterr().out
    assert load(printed).changes.tolist() == pytest.approx([1024], abs=140)
    assert len(pd.read_csv(table)) == len(load(printed).times)
    assert main(["track", path, "--report", path, "--force"]) == 2


def test_compare_names_a_file_that_it_cannot_use(tmp_path, capsys):
    paths = [str(tmp_path / f"{k}.npy") for k in range(6)]
    for k, path in enumerate(paths[:5]):
        np.save(path, simulate(2**10, [0.3 if k < 3 else 0.8], rng=k))
    options = ["--paired", "--jobs", "1", "--terms", "none", "--json"]
    assert main(["compare", *paths[:3], "--against", *paths[3:], *options]) == 2
    printed = capsys.readouterr()
    assert load(printed.out).difference == pytest.approx(0.5, abs=0.1)
    assert "2.npy" in printed.err
    assert "5.npy" in printed.err


@pytest.mark.parametrize(
    ("command", "call"),
    [
        ("dfa --windows 4 16 --order 2", lambda f: dfa(f, windows=(4, 16), order=2)),
        ("dfa --envelope 8 13 --fs 40", lambda f: dfa(envelope(f, (8, 13), fs=40))),
        ("multifractality --octaves 3 6", lambda f: multifractality(f, octaves=(3, 6))),
        ("multifractality --sources", lambda f: multifractality(f, sources=True)),
        ("envelope --band 8 13 --fs 40", lambda f: analyze(envelope(f, (8, 13), fs=40))),
    ],
)
def test_a_command_for_one_file_gives_what_its_function_does(
    mixture, tmp_path, capsys, command, call
):
    (name, *flags), table = command.split(), str(tmp_path / "table.csv")
    for more in (["--json"], ["--report", str(tmp_path / "report.html")]):
        assert main([name, mixture, *flags, "--table", table, *more]) == 0
    assert str(load(capsys.readouterr().out.splitlines()[0])) == str(call(mixture))
    assert main([name, mixture, *flags, "--table", mixture, "--force"]) == 2


def test_amplitudes_are_written_with_their_times(mixture, tmp_path):
    flags, out = ["--band", "8", "13", "--fs", "40", "--out"], str(tmp_path / "out.csv")
    assert main(["envelope", mixture, *flags, mixture, "--force"]) == 2
    assert main(["envelope", mixture, *flags, out]) == 0
    written = pd.read_csv(out, index_col="seconds")
    written = written.drop(columns="lowpass_hz")
    pd.testing.assert_frame_equal(written, envelope(mixture, (8, 13), fs=40).to_frame())


@pytest.mark.parametrize("flags", [[], ["--json"]])
def test_the_report_is_written_though_nobody_reads_the_output(tmp_path, monkeypatch, flags):
    source, report = str(tmp_path / "y.npy"), tmp_path / "y.html"
    np.save(source, np.random.default_rng(0).standard_normal(1024))
    reader, writer = os.pipe()
    os.close(reader)
    with open(writer, "w", encoding="utf-8") as closed, monkeypatch.context() as patch:
        patch.setattr(sys, "stdout", closed)
        assert main(["analyze", source, "--report", str(report), *flags]) == 0
    assert "Hurst" in report.read_text(encoding="utf-8")


def test_a_saved_envelope_keeps_the_limit_of_its_filter(tmp_path):
    source, saved = tmp_path / "white.npy", tmp_path / "envelope.csv"
    np.save(source, np.random.default_rng(1).normal(size=40_000))
    options = ["--band", "15", "25", "--fs", "200", "--out", str(saved)]
    assert main(["envelope", str(source), *options]) == 0
    direct, reread = dfa(envelope(source, (15, 25), fs=200)), dfa(saved)
    np.testing.assert_array_equal(reread.windows, direct.windows)
    np.testing.assert_allclose(reread.exponent, direct.exponent)


def test_labels_come_from_an_edf_file_or_from_a_file_of_stages(tmp_path, capsys):
    import pandas as pd

    edfio = pytest.importorskip("edfio")
    y = np.vstack([simulate(3000, [h, h], rng=k) for k, h in enumerate([0.2, 0.4] * 2)])
    signals = [edfio.EdfSignal(x, 100, label=f"EEG C{m + 3}") for m, x in enumerate(y.T)]
    marks = [edfio.EdfAnnotation(30 * k, 30, label) for k, label in enumerate(["W", "N3"] * 2)]
    night, stages, out = (str(tmp_path / name) for name in ("night.edf", "stages.txt", "out.csv"))
    edfio.Edf(signals, annotations=marks).write(night)
    Path(stages).write_text("W\nN3\nW\nN3\n")
    for command in (
        ["analyze", night, "--by", "annotation"],
        ["analyze", night, "--by", stages],
        ["compare", night, "--conditions", "W", "N3"],
        ["compare", night, "--by", stages],
    ):
        assert main([*command, "--channels", "--table", out, "--jobs", "1"]) == 0
        table = pd.read_csv(out)
        assert list(table.condition) == ["W", "W", "N3", "N3"]
        np.testing.assert_allclose(table.hurst, [0.2, 0.2, 0.4, 0.4], atol=0.05)
    assert main(["analyze", night, "--by", stages, "--table", stages, "--force"]) == 2
    assert "stages.txt" in capsys.readouterr().err
