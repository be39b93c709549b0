# Keys: docs/experiments.md
format: 1
title: "The coast's individuals, calibrated on 1992-1997 and scored on 1998-1999"
notes:
  - >-
    This is not a clean test. Only the three values below are fitted here, without 1998 and 1999. But the scenario's other
    calibrated values, and these bounds, were set from patterns in all the years. The species files keep their
    own values, and do not take these estimates.
scenario: ../kenya-coast.yaml

design: calibration
samples: 20    # runs in a round
replicates: 4  # fresh runs for the scores
factors:       # none has a source
  partellus_survival: {key: parameters.borers.partellus.larva.field_survival, from: 0.55, to: 0.75}
  flavipes_survival: {key: parameters.parasitoids.flavipes.field_survival, from: 0.55, to: 0.9}
  sesamiae_survival: {key: parameters.parasitoids.sesamiae.field_survival, from: 0.65, to: 0.95}
calibration:   # with no data named, the scenario's counts: Karuku 2002, Table 3.1
  method: abc
  rounds: 3
  keep: 10
  scale: log
  offset: 1    # per 100 plants, so that a rare wasp's few broods do not rule the fit
  hold_out_from: 1998lr
