title: "Does a Napier border pay on my farm?"
scenario: farm.yaml
design: treatments
replicates: 8
treatments:
  border 1 m: {landscape.border.width: 1}
  border 2 m: {landscape.border.width: 2}
responses:   # the first year lets the insects settle
  larvae: {population: partellus, measure: season-density, from: 2023lr}
  yield_loss: {measure: yield-loss, from: 2023lr}
  yield: {measure: yield, from: 2023lr}
