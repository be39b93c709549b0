# Keys: docs/experiments.md
extends: coast-calibration.yaml
title: "The coast's survey, calibrated on all its years"
notes:
  - This gives the values of coast-survey.yaml. Every count is fitted, so nothing here tests the model.
calibration:
  hold_out_from: null
  scale: sqrt   # which gives the large counts of the last years more weight than logarithms do
  offset: null
