format: 1
model: host-parasitoid
title: "Karuku 2002, Fig 4.2, started near its equilibrium"
duration: 2
output:
  every: 1
  grids: false
seed: 1
replicates: 2
field:
  width: 6
  cell_size: 1
  edges: wrap
  height: 6
agents:
  mixing: spatial
  limit: 20000000
  set: {}
  dispersal: 5
solver:
  method: adaptive
comparison:
  tolerance: 0.05
parameters:
  host_increase: {value: 30, source: "Karuku 2002, section 3.3"}
  shape: {value: 0.5, source: "Karuku 2002, section 4.1.2"}
  parasitoids:
    flavipes:
      offspring: {value: 20.96, source: "Karuku 2002, section 3.3"}
      search: {value: 0.006, source: "Karuku 2002, section 3.3"}
      aggregation: {value: 0.536, source: "Karuku 2002, Fig 4.2"}
      rate: {value: 0.1569, source: "Karuku 2002, section 3.3"}
      capacity: {value: 77, source: "Karuku 2002, section 3.3"}
      self_competition: {value: 0.0089, source: "Karuku 2002, section 3.3"}
      competition: {value: 1.2387, source: "Karuku 2002, section 3.3"}
    sesamiae:
      offspring: {value: 7.69, source: "Karuku 2002, section 3.3"}
      search: {value: 0.0032, source: "Karuku 2002, section 3.3"}
      aggregation: {value: 0.552, source: "Karuku 2002, Fig 4.2"}
      rate: {value: 0.1067, source: "Karuku 2002, section 3.3"}
      capacity: {value: 72, source: "Karuku 2002, section 3.3"}
      self_competition: {value: 0.0097, source: "Karuku 2002, section 3.3"}
      competition: {value: 1.2083, source: "Karuku 2002, section 3.3"}
initial:
  host: {value: 400, source: assumed}
  flavipes: {value: 5000, source: assumed}
  sesamiae: {value: 1000, source: assumed}
