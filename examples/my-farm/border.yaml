title: "Does a Napier border pay on my farm?"
scenario: farm.yaml
design: treatments
replicates: 8
treatments:  # a smaller patch of maize leaves Napier grass round it
  border 1 m: {landscape.patches.1: {host: maize, x: 21, y: 21, width: 28, height: 28}}
  border 2 m: {landscape.patches.1: {host: maize, x: 22, y: 22, width: 26, height: 26}}
responses:   # the first year lets the insects settle
  larvae: {population: partellus, measure: season-density, from: 2023lr}
  yield_loss: {measure: yield-loss, from: 2023lr}
