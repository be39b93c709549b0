# The survey of the Kenyan coast, 1992-1999. Its counts pool many farms, and Cotesia flavipes spread to them from three
# places. So this is a strip of farms with three releases, where kenya-coast.yaml is one farm at a place of release.
# The calibrated values here are those that experiments/coast-calibration.yaml finds from the counts of 1992-1997.
format: 1
title: "The survey of the Kenyan coast, 1992-1999"
extends: kenya-coast.yaml

field: {width: 498, height: 3, cell_size: 50, edges: wrap}  # cells, cells, m
most_plants: 24000    # a stand of 4 × 4 plants at true spacing in each cell
landscape: {size: 1}  # each cell is one plot

# Cotesia sesamiae also lives on native borers in wild plants, which are not simulated. Without that, flavipes drives it out.
arrivals:
  from-the-wild: {population: sesamiae, per_hectare: {value: 560, range: [5, 1000], source: calibrated}}  # females a day

management:
  releases:  # the dates are Karuku's; the places are evenly spaced, and the numbers are enough not to be lost in sampling
    - {parasitoid: flavipes, date: 1993-05-15, times: 7, every: 7, females: 10000, at: {x: 83, y: 1}}
    - {parasitoid: flavipes, date: 1993-05-15, times: 7, every: 7, females: 10000, at: {x: 249, y: 1}}
    - {parasitoid: flavipes, date: 1993-05-15, times: 7, every: 7, females: 10000, at: {x: 415, y: 1}}

initial:
  partellus: {value: 0.38, range: [0.05, 2], source: calibrated}  # larvae per plant
calendar:
  dry_below: {value: 105, range: [40, 120], source: calibrated}  # mm of rain in 30 days
parameters:  # units are as in the files of the hosts and species
  hosts:
    maize: {crop: {stubble: {value: 0.48, range: [0.15, 0.8], source: calibrated}}}
    wild-sorghum: {drying: {value: 0.25, range: [0.05, 0.9], source: calibrated}}
  borers:
    partellus:
      larva: &larva
        field_survival: {value: 0.6, range: [0.1, 0.95], source: calibrated}
        crowding: {value: 0.18, range: [0.02, 1], source: calibrated}
      diapause: &diapause
        entry: {value: 0.19, range: [0.02, 0.4], source: calibrated}
        mortality: {value: 0.0091, range: [0.001, 0.04], source: calibrated}
      moth: &moth
        mortality: {value: 0.17, range: [0.05, 0.4], source: calibrated}
      hosts: {wild-sorghum: {preference: {value: 0.61, range: [0.1, 1], source: calibrated}}}
    orichalcociliellus: {larva: *larva, diapause: *diapause, moth: *moth}
  parasitoids:
    flavipes:
      field_survival: {value: 0.83, range: [0.2, 1], source: calibrated}
      search: {value: 2.3, range: [0.05, 5], source: calibrated}
      flight:
        landings: {value: 2, range: [1, 20], source: calibrated}
        long_range:
          chance: {value: 0.084, range: [0.01, 0.3], source: calibrated}
          distance: {value: 190, range: [30, 1000], source: calibrated}
    sesamiae:
      field_survival: {value: 0.83, range: [0.2, 1], source: calibrated}
      search: {value: 0.105, range: [0.05, 5], source: calibrated}
      flight: {landings: {value: 2, range: [1, 20], source: calibrated}}

evidence:
  held_out_from: 1998lr
  caution: >-
    The strip is 25 km long, far shorter than the coast, and the wasp's long flights were fitted to that length. They say
    nothing of its true speed.
