format: 1
title: "x"
extends: kenya-coast.yaml
field: {width: 300, height: 5, cell_size: 100, edges: wrap}
most_plants: 24000
landscape: {size: 1}
management:
  releases:
    - {parasitoid: flavipes, date: 1993-05-15, times: 7, every: 7, females: 10000, at: {x: 50, y: 2}}
    - {parasitoid: flavipes, date: 1993-05-15, times: 7, every: 7, females: 10000, at: {x: 150, y: 2}}
    - {parasitoid: flavipes, date: 1993-05-15, times: 7, every: 7, females: 10000, at: {x: 250, y: 2}}
