scenario: configs/logistic.yaml
set: {duration: 20}
simulate: equations
design: one-at-a-time
steps: 3
factors:
  rate: parameters.rate
  capacity: parameters.capacity
