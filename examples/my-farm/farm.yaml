# A maize plot of 30 × 30 m among wild sorghum, with the coast's insects and your own weather.
title: "My farm"
extends: ../../configs/kenya-coast.yaml
start: 2022-01-01
duration: 1126                 # days: six crop seasons
weather: {file: weather.csv}
field: {width: 70, height: 70}  # cells of 1 m, a plant in each
landscape:
  pattern: mosaic
  size: 5
  hosts: [wild-sorghum, none]
  patches:                     # Napier grass, with maize painted over all of it
    - {host: napier, x: 20, y: 20, width: 30, height: 30}
    - {host: maize, x: 20, y: 20, width: 30, height: 30}
management: {releases: []}
evidence: null                 # the coast's counts are not mine
