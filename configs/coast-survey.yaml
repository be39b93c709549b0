# The survey of the Kenyan coast, 1992-1999. Its counts pool many farms, and Cotesia flavipes spread to them from three
# places. So this is a strip of farms with three releases, where kenya-coast.yaml is one farm at a place of release.
format: 1
title: "The survey of the Kenyan coast, 1992-1999"
extends: kenya-coast.yaml

field: {width: 498, height: 3, cell_size: 50, edges: wrap}  # cells, cells, m
most_plants: 24000    # a stand of 4 × 4 plants at true spacing in each cell
landscape: {size: 1}  # each cell is one plot

# Cotesia sesamiae also lives on native borers in wild plants, which are not simulated. Without that, flavipes drives it out.
arrivals:
  from-the-wild: {population: sesamiae, per_hectare: {value: 100, range: [5, 1000], source: calibrated}}  # females a day

management:
  releases:
    - {parasitoid: flavipes, date: 1993-05-15, times: 7, every: 7, females: 10000, at: {x: 83, y: 1}}
    - {parasitoid: flavipes, date: 1993-05-15, times: 7, every: 7, females: 10000, at: {x: 249, y: 1}}
    - {parasitoid: flavipes, date: 1993-05-15, times: 7, every: 7, females: 10000, at: {x: 415, y: 1}}
