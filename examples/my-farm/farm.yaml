# A maize plot of 30 × 30 m among other farms and wild grasses, with the coast's insects and your own weather.
title: "My farm"
extends: ../../configs/kenya-coast.yaml
start: 2022-01-01
duration: 760                  # days: four crop seasons
weather: {file: weather.csv}
field: {width: 30, height: 30, edges: open}  # cells of 1 m; moths and wasps come and go
surroundings: {hosts: [maize, wild-sorghum, none], patch: 10, width: 35}  # m
landscape:
  pattern: uniform
  hosts: [maize]
  border: {host: napier, width: 0}  # cells
initial: {flavipes: 0.02}      # the wasp has long been established
management: {releases: []}
evidence: null                 # the coast's counts are not mine
