title: "A new borer arrives on the coast"
extends: [../../configs/kenya-coast.yaml, new-borer.yaml]
start: 1993-01-01
duration: 730                # days
replicates: 3
field: {width: 60, height: 60}
landscape: {size: 6}
initial:
  newcomer: {value: 0.05, source: assumed}  # larvae per plant
evidence: null               # the coast's counts say nothing of this
