title: "How many moths does it take to found a population?"
scenario: allee.yaml
set: {field.width: 16}
design: factorial
replicates: 4
factors:
  founders: {key: initial.moths, from: 0.2, to: 2, steps: 7}  # per plant
responses:
  moths: {population: moths, statistic: final}
