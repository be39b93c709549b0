title: "How many larvae are worth a spray?"
scenario: farm.yaml
simulate: equations
design: threshold
spray:
  kills: {leaf: {value: 0.8, range: [0.5, 0.95]}, stem: {value: 0.1, range: [0, 0.3]}, source: assumed}
  half_life: {value: 2, range: [0.5, 3], source: assumed}
threshold:
  published:
    - {trial: "Seshu Reddy and Sum, abstract", age: 20, hatchlings: 3.2}
    - {trial: "Seshu Reddy and Sum, abstract", age: 40, hatchlings: 3.9}
    - {trial: "Seshu Reddy and Sum, abstract", age: 60}   # no significant loss
uncertainty: {draws: 20}
notes:
  - "The crop's susceptibilities were set with the published trials in view, so the trend with age is no independent check."
