# nbdev reads this file through the link nbs/_quarto.yml, so its paths start from nbs/.
project:
  type: website
  output-dir: _docs

bibliography: references.bib

format:
  html:
    theme: default  # most others load a font from the web
    css: styles.css
    toc: true
    html-math-method: mathml

website:
  title: hurst_nb
  search: true
  page-navigation: true
  sidebar:
    style: docked
    collapse-level: 1
    contents:
      - text: Start
        href: index.ipynb
      - section: Tutorials
        contents:
          - tutorials/first-analysis.ipynb
          - tutorials/long-memory.ipynb
          - tutorials/exchange-rates.ipynb
          - tutorials/eeg.ipynb
          - tutorials/rest-and-task.ipynb
          - tutorials/changing-rates.ipynb
          - tutorials/uneven-time.ipynb
          - tutorials/planning.ipynb
          - tutorials/extending.ipynb
          - tutorials/which-method.ipynb
      - section: Theory
        contents:
          - section: The model
            contents:
              - model/ofbm.ipynb
              - model/synthesis.ipynb
          - section: Wavelets and estimators
            contents:
              - scaling/wavelets.ipynb
              - scaling/spectra.ipynb
              - scaling/estimators.ipynb
              - scaling/repulsion.ipynb
              - scaling/resampling.ipynb
              - scaling/influence.ipynb
              - scaling/leaders.ipynb
              - scaling/fluctuation.ipynb
          - section: The published tests
            contents:
              - inference/half_normal.ipynb
              - inference/decisions.ipynb
              - inference/folded_normal.ipynb
              - inference/chi2.ipynb
              - inference/spectral.ipynb
              - inference/three_way_limit.ipynb
              - inference/dip.ipynb
              - inference/dip_test.ipynb
              - inference/modes.ipynb
              - inference/spurious.ipynb
          - section: The likelihood method
            contents:
              - likelihood/fit/model.ipynb
              - likelihood/spectra/cosines.ipynb
              - likelihood/spectra/bands.ipynb
              - likelihood/fit/deviance.ipynb
              - likelihood/fit/goodness.ipynb
              - likelihood/choice/score.ipynb
              - likelihood/choice/rules.ipynb
              - likelihood/choice/loop.ipynb
              - likelihood/choice/uncertainty.ipynb
              - likelihood/choice/average.ipynb
              - likelihood/spectra/passband.ipynb
              - likelihood/choice/line.ipynb
              - likelihood/choice/alignment.ipynb
              - likelihood/choice/solution.ipynb
              - likelihood/choice/sources.ipynb
              - likelihood/choice/verdict.ipynb
              - likelihood/spectra/invariant.ipynb
              - likelihood/performance.ipynb
          - section: The terms
            contents:
              - likelihood/terms/term.ipynb
              - likelihood/terms/power_laws.ipynb
              - likelihood/terms/rhythms.ipynb
              - likelihood/terms/cycles.ipynb
              - likelihood/terms/noise.ipynb
              - likelihood/terms/knees.ipynb
              - likelihood/fit/paths.ipynb
              - likelihood/terms/filters.ipynb
              - likelihood/terms/short_memory.ipynb
              - likelihood/terms/shifts.ipynb
              - likelihood/terms/delays.ipynb
          - section: No mixing
            contents:
              - channels/unmixed.ipynb
              - channels/whitening.ipynb
              - channels/pooling.ipynb
              - channels/coherence.ipynb
              - channels/grouping.ipynb
          - section: Differences and changes
            contents:
              - change/measuring.ipynb
              - change/differences.ipynb
              - change/windows.ipynb
              - change/local.ipynb
              - change/stretches.ipynb
              - change/following.ipynb
              - change/performance.ipynb
      - section: Reproductions
        contents:
          - reproductions/icassp.ipynb
          - reproductions/gretsi.ipynb
          - reproductions/dip.ipynb
          - reproductions/mixing.ipynb
          - reproductions/one-series.ipynb
          - reproductions/classic-series.ipynb
      - section: Reference
        contents:
          - reference/interface.ipynb
          - reference/signatures.ipynb
          - section: Functions and results
            contents:
              - api/analysis.ipynb
              - api/clustering.ipynb
              - api/clusters.ipynb
              - api/series_notes.ipynb
              - api/equality.ipynb
              - api/estimation.ipynb
              - api/cohorts.ipynb
              - api/comparing.ipynb
              - api/comparisons.ipynb
              - api/tracking.ipynb
              - api/tracks.ipynb
              - api/multifractal.ipynb
              - api/results/multifractals.ipynb
              - api/multifractal_note.ipynb
              - api/detrending.ipynb
              - api/results/fluctuations.ipynb
              - api/envelopes.ipynb
              - api/plots.ipynb
              - api/report.ipynb
              - api/storage.ipynb
              - api/conventions.ipynb
          - cli.ipynb
          - features.ipynb
          - reference/formats.ipynb
          - inference/toolbox.ipynb
          - reference/speed.ipynb
          - reference/notation.ipynb
          - core/references.ipynb
      - section: Internals
        contents:
          - reference/contributing.ipynb
          - section: Real recordings
            contents:
              - recordings/recording.ipynb
              - recordings/defects/gaps.ipynb
              - recordings/defects/rounding.ipynb
              - recordings/defects/rank.ipynb
              - recordings/defects/distances.ipynb
              - recordings/defects/outliers.ipynb
              - recordings/defects/beats.ipynb
              - recordings/defects/screen.ipynb
              - recordings/cleaning.ipynb
              - recordings/apart.ipynb
          - section: Reading files
            contents:
              - recordings/reading.ipynb
              - recordings/formats/signatures.ipynb
              - recordings/formats/text.ipynb
              - recordings/formats/workbooks.ipynb
              - recordings/formats/layout.ipynb
              - recordings/formats/cells.ipynb
              - recordings/formats/dates.ipynb
              - recordings/formats/frames.ipynb
              - recordings/formats/tables.ipynb
              - recordings/formats/reshaping.ipynb
              - recordings/formats/columns.ipynb
              - recordings/formats/spacing.ipynb
              - recordings/formats/clock.ipynb
              - recordings/formats/timing.ipynb
              - recordings/formats/rates.ipynb
              - recordings/formats/arrays.ipynb
              - recordings/formats/matrices.ipynb
              - recordings/formats/grids.ipynb
              - recordings/formats/eeg.ipynb
              - recordings/formats/edf.ipynb
              - recordings/formats/limits.ipynb
          - section: Inside the likelihood method
            contents:
              - likelihood/constants.ipynb
              - likelihood/spectra/frames.ipynb
              - likelihood/spectra/bridges.ipynb
              - likelihood/spectra/response.ipynb
              - likelihood/spectra/tones.ipynb
              - likelihood/spectra/basis.ipynb
              - likelihood/spectra/scatters.ipynb
              - likelihood/spectra/gathering.ipynb
              - likelihood/spectra/preparing.ipynb
              - likelihood/spectra/phases.ipynb
              - likelihood/spectra/undoing.ipynb
              - likelihood/terms/catalogue.ipynb
              - likelihood/fit/shapes.ipynb
              - likelihood/fit/slopes.ipynb
              - likelihood/fit/tangent.ipynb
              - likelihood/fit/curvature.ipynb
              - likelihood/fit/whole.ipynb
              - likelihood/fit/scalar.ipynb
              - likelihood/fit/fitting.ipynb
              - likelihood/fit/scores.ipynb
              - likelihood/fit/transfers.ipynb
              - likelihood/choice/proposals.ipynb
              - likelihood/choice/partitions.ipynb
              - likelihood/choice/moves.ipynb
          - section: Behind the public functions
            contents:
              - api/likelihood_fields.ipynb
              - api/sizes.ipynb
              - api/published_methods.ipynb
              - api/channel_fields.ipynb
              - api/channel_plots.ipynb
              - api/requests.ipynb
              - api/findings.ipynb
              - api/channelwise.ipynb
              - flags.ipynb
          - section: Exact synthesis
            contents:
              - model/embedding.ipynb
              - model/sinusoids.ipynb
          - section: Running studies
            contents:
              - studies/scenarios.ipynb
              - studies/runner.ipynb
              - studies/scores.ipynb
              - studies/checkpoints.ipynb
              - studies/registry.ipynb
              - studies/published.ipynb
              - studies/further.ipynb
              - studies/mixing_free.ipynb
              - studies/nuisances.ipynb
              - studies/population.ipynb
              - studies/series.ipynb
              - studies/sampling.ipynb
              - studies/comparison.ipynb
              - studies/changes.ipynb
              - studies/second_opinions.ipynb
              - studies/command.ipynb
              - studies/timing.ipynb
              - studies/cases.ipynb
              - studies/benchmark.ipynb
          - section: Foundations
            contents:
              - core/errors.ipynb
              - core/arrays.ipynb
              - core/seeds.ipynb
              - core/display.ipynb
              - core/figures.ipynb
              - core/progress.ipynb
              - core/files.ipynb
              - core/parallel.ipynb
          - section: For speed alone
            contents:
              - scaling/fast_bootstrap.ipynb
              - scaling/kernels.ipynb
              - core/threads.ipynb
              - core/cache.ipynb
          - reference/module-entry.ipynb
          - demo.ipynb
          - reference/recordings-checked.ipynb
          - reference/checks.ipynb
          - reference/promises.ipynb
          - reference/licence.ipynb
