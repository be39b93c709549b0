format: 1
model: resource-competition
title: "Three insects on one resource at 25 °C (Mwalusepo et al. 2014)"
duration: 40
output:
  every: 10
  grids: false
seed: 1
replicates: 2
field:
  width: 4
  cell_size: 1
  edges: wrap
  height: 4
agents:
  mixing: spatial
  limit: 20000000
  set: {}
  move_rate: 0.1
  step: 1
solver:
  method: adaptive
comparison:
  tolerance: 0.05
parameters:
  temperature: {value: 25, source: "Mwalusepo et al. 2014, section 4"}
  tolerance: {value: 7, source: "Mwalusepo et al. 2014, Table 1"}
  supply_rate: {value: 0.01, source: "Mwalusepo et al. 2014, Table 1"}
  supply_point: {value: 70, source: "Mwalusepo et al. 2014, Table 1"}
  species:
    one:
      max_growth: {value: 0.1, source: "Mwalusepo et al. 2014, Table 1"}
      mortality: {value: 0.02, source: "Mwalusepo et al. 2014, Table 1"}
      half_saturation: {value: 0.02, source: "Mwalusepo et al. 2014, Table 1"}
      consumption: {value: 3, source: "Mwalusepo et al. 2014, Table 1"}
      optimum: {value: 22, source: "Mwalusepo et al. 2014, Table 1"}
    two:
      max_growth: {value: 0.17, source: "Mwalusepo et al. 2014, Table 1"}
      mortality: {value: 0.02, source: "Mwalusepo et al. 2014, Table 1"}
      half_saturation: {value: 0.1, source: "Mwalusepo et al. 2014, Table 1"}
      consumption: {value: 0.5, source: "Mwalusepo et al. 2014, Table 1"}
      optimum: {value: 20, source: "Mwalusepo et al. 2014, Table 1"}
    three:
      max_growth: {value: 0.2, source: "Mwalusepo et al. 2014, Table 1"}
      mortality: {value: 0.02, source: "Mwalusepo et al. 2014, Table 1"}
      half_saturation: {value: 0.7, source: "Mwalusepo et al. 2014, Table 1"}
      consumption: {value: 0.4, source: "Mwalusepo et al. 2014, Table 1"}
      optimum: {value: 23, source: "Mwalusepo et al. 2014, Table 1"}
initial:
  one: {value: 20, source: assumed}
  two: {value: 20, source: assumed}
  three: {value: 20, source: assumed}
  resource: {value: 70, source: assumed}
