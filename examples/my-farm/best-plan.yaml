title: "What is the best spray plan for my maize?"
scenario: farm.yaml
simulate: equations
design: optimise
set:
  management.sprays:
    - threshold: 1
      sample: {plants: 20, every: 7, until: 63}
      kills: {leaf: {value: 0.8, range: [0.5, 0.95]}, stem: {value: 0.1, range: [0, 0.3]}, source: assumed}
      half_life: {value: 2, range: [0.5, 3], source: assumed}
control: {management.sprays: []}
factors:
  threshold: {key: management.sprays.0.threshold, from: 0.05, to: 5, log: true}
  interval: {key: management.sprays.0.interval, levels: [7, 14, 21]}
  last visit: {key: management.sprays.0.sample.until, levels: [28, 35, 42, 49, 56, 63, 70, 77]}
  at most: {key: management.sprays.0.at_most, levels: [1, 2, 3, 4]}
optimise:
  limits: {sprays: {at_most: 2, every_run: true}}
  plans: 80
  fresh: 120
  score_on: agents   # the equations search quickly, but overstate the gain
uncertainty: {draws: 30}
