# Keys: docs/experiments.md
format: 1
title: "The coast's individuals, calibrated on 1992-1997 and scored on 1998-1999"
notes:
  - >-
    This is not a clean test. Only the three values below are fitted here, without 1998 and 1999. But the scenario's other
    calibrated values, and the middles of these bounds, were tuned by trial and error to patterns from all the years.
scenario: ../kenya-coast.yaml  # it keeps its own values; docs/experiments.md says why

design: calibration
samples: 24    # runs in a round
replicates: 4  # fresh runs for the scores
factors:       # none has a source
  partellus_survival: {key: parameters.borers.partellus.larva.field_survival, from: 0.42, to: 0.62}
  flavipes_survival: {key: parameters.parasitoids.flavipes.field_survival, from: 0.22, to: 0.36}
  sesamiae_survival: {key: parameters.parasitoids.sesamiae.field_survival, from: 0.32, to: 0.52}
calibration:   # with no data named, the scenario's counts: Karuku 2002, Table 3.1
  method: abc
  rounds: 3
  keep: 12
  scale: log
  offset: 1    # per 100 plants, so that a rare wasp's few broods do not rule the fit
  hold_out_from: 1998lr
