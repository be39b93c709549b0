# Keys: docs/experiments.md
format: 1
title: "The Kenyan coast, 1 to 3 °C warmer"
notes:
  - >-
    Warming acts through development alone. Survival, eggs, rain and the crop calendar stay as they are, and the wasps
    have no temperature above which they slow.
scenario: ../kenya-coast.yaml
set:
  duration: 1857  # days: ten crop seasons
  evidence: {}

design: treatments
replicates: 6
treatments:
  1 °C warmer: {weather.warming: 1}
  2 °C warmer: {weather.warming: 2}
  3 °C warmer: {weather.warming: 3}

responses:  # over the last four seasons
  partellus: {population: partellus, measure: season-density, from: 1995lr}
  orichalcociliellus: {population: orichalcociliellus, measure: season-density, from: 1995lr}
  parasitism: {population: partellus, measure: parasitism, from: 1995lr}
  yield_loss: {measure: yield-loss, from: 1995lr}
