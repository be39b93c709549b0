format: 1
model: life-cycle
title: Four borers under every kind of management
duration: 730
output:
  every: 73
  grids: false
seed: 1
replicates: 24
field:
  width: 60
  height: 50
  cell_size: 1
  edges: reflect
agents:
  mixing: spatial
  limit: 20000000
  set: {}
solver:
  method: adaptive
comparison:
  tolerance: 0.05
start: 2001-02-10
weather:
  normals:
    max: {value: [32.0, 32.3, 32.6, 31.2, 29.3, 28.4, 27.7, 27.9, 28.8, 29.6, 30.6, 31.6], source: "Mombasa monthly normals †"}
    min: {value: [23.2, 23.6, 24.2, 23.9, 22.7, 21.3, 20.4, 20.3, 20.8, 22.0, 23.1, 23.3], source: "Mombasa monthly normals †"}
    rain: {value: [33, 15, 56, 163, 240, 80, 70, 66, 72, 97, 92, 75], source: "Mombasa monthly normals †"}
  warming: 0
  max_gap: 5
  fill: refuse
landscape:
  pattern: {value: mosaic, source: assumed}
  hosts:
    - {host: maize, share: 0.4}
    - {host: sorghum, share: 0.1}
    - {host: wild-sorghum, share: 0.2}
    - {host: napier, share: 0.1}
    - {host: guinea-grass, share: 0.1}
    - {host: none, share: 0.1}
  size: 5
  seed: 1
  patches: []
  classes: {}
calendar:
  seasons:
    lr:
      sow: {value: 04-01, source: "assumed from the rains: long, April to July; short, October to December"}
      harvest: {value: 07-31, source: "assumed from the rains: long, April to July; short, October to December"}
    sr:
      sow: {value: 10-01, source: "assumed from the rains: long, April to July; short, October to December"}
      harvest: {value: 01-25, source: "assumed from the rains: long, April to July; short, October to December"}
  sampled_from: {value: 21, source: assumed}
  dry_below: {value: 75, source: assumed}
parameters:
  hosts:
    maize:
      crop:
        emerges: {value: 7, source: assumed}
        young_until: {value: 60, source: assumed}
        dries_from: {value: 100, source: assumed}
        stubble: {value: 0.5, source: assumed}
        loss_per_borer: {value: 0.09, source: "Songa et al. †: 8-10%"}
      drying: 0
    sorghum:
      crop:
        emerges: {value: 7, source: assumed}
        young_until: {value: 60, source: assumed}
        dries_from: {value: 100, source: assumed}
        stubble: {value: 0.5, source: assumed}
        loss_per_borer: {value: 0.09, source: assumed as for maize}
      drying: 0
    wild-sorghum:
      drying: {value: 0.03, source: calibrated}
    napier:
      drying: {value: 0.01, source: calibrated}
    guinea-grass:
      drying: {value: 0.01, source: assumed as for Napier grass}
  borers:
    partellus:
      name: {value: Chilo partellus, source: Karuku 2002}
      egg:
        development:
          threshold: {value: 11.8, source: "fitted to Khadioli et al. 2014 †"}
          degree_days: {value: 88, source: "fitted to Khadioli et al. 2014 †"}
          optimum: {value: 32, source: "fitted to Khadioli et al. 2014 †"}
          decline: {value: 0.031, source: "fitted to Khadioli et al. 2014 †"}
        mortality: {value: 0.08, source: assumed}
      larva:
        development:
          threshold: {value: 13.9, source: "fitted to Khadioli et al. 2014 †"}
          degree_days: {value: 357, source: "fitted to Khadioli et al. 2014 †"}
          optimum: {value: 30, source: "fitted to Khadioli et al. 2014 †"}
          decline: {value: 0.043, source: "fitted to Khadioli et al. 2014 †"}
        small_share: {value: 0.35, source: assumed}
        field_survival: {value: 0.518, source: calibrated by experiments/coast-calibration.yaml}
        ballooning: {value: 0.6, source: assumed}
        ballooning_distance: {value: 2, source: assumed}
        wandering: {value: 0.02, source: assumed}
        crowding: {value: 0.36, source: calibrated}
      diapause:
        entry: {value: 0.15, source: assumed}
        ending: {value: 9.7, source: "Ofomata et al. 1999 †"}
        mortality: {value: 0.021, source: calibrated}
      pupa:
        development:
          threshold: {value: 12.4, source: "fitted to Khadioli et al. 2014 †"}
          degree_days: {value: 122, source: "fitted to Khadioli et al. 2014 †"}
          optimum: {value: 30.6, source: "fitted to Khadioli et al. 2014 †"}
          decline: {value: 0.029, source: "fitted to Khadioli et al. 2014 †"}
        mortality: {value: 0.03, source: assumed}
      moth:
        eggs: {value: 434, source: "Karuku 2002, 3.1"}
        females: {value: 0.5, source: assumed}
        laying_nights: {value: 3, source: "Karuku 2002, 3.1"}
        masses_per_night: {value: 4, source: assumed}
        life: {value: 7, source: "Karuku 2002, 3.1"}
        mortality: {value: 0.2, source: assumed}
        flight:
          distance: {value: 8, source: assumed}
          landings: {value: 6, source: calibrated}
      variation: {value: 0.2, source: assumed}
      hosts:
        maize:
          preference: {value: 0.8, source: assumed}
          survival:
            day3: {value: 0.764, source: "Otieno 2001, Table 1.1a"}
            day10: {value: 0.602, source: "Otieno 2001, Table 1.1a"}
            day21: {value: 0.504, source: "Otieno 2001, Table 1.1a"}
          speed: {value: 1, source: assumed}
          capacity: {value: 15, source: "Otieno 2001, Table 2.1"}
          effect_on_rival: {value: 1.495, source: "Otieno 2001, Table 2.2"}
        sorghum:
          preference: {value: 0.8, source: assumed}
          survival:
            day3: {value: 0.684, source: "Otieno 2001, Table 1.1a"}
            day10: {value: 0.424, source: "Otieno 2001, Table 1.1a"}
            day21: {value: 0.324, source: "Otieno 2001, Table 1.1a"}
          speed: {value: 1, source: assumed}
          capacity: {value: 10, source: "Otieno 2001, Table 2.1"}
          effect_on_rival: {value: 1.18, source: "Otieno 2001, Table 2.2"}
        wild-sorghum:
          preference: {value: 0.64, source: calibrated}
          survival:
            day3: {value: 0.713, source: "Otieno 2001, Table 1.1a"}
            day10: {value: 0.497, source: "Otieno 2001, Table 1.1a"}
            day21: {value: 0.363, source: "Otieno 2001, Table 1.1a"}
          speed: {value: 1, source: assumed}
          capacity: {value: 12, source: "Otieno 2001, Table 2.1"}
          effect_on_rival: {value: 2.056, source: "Otieno 2001, Table 2.2"}
        napier:
          preference: {value: 1, source: "assumed; mostly preferred to maize in Khan et al. 2006 †"}
          survival:
            day3: {value: 0.362, source: "Otieno 2001, Table 1.1a"}
            day10: {value: 0.256, source: "Otieno 2001, Table 1.1a"}
            day21: {value: 0.194, source: "Otieno 2001, Table 1.1a"}
          speed: {value: 0.7, source: "Khan et al. 2006 †: two weeks slower"}
          capacity: {value: 8, source: "Otieno 2001, Table 2.1"}
          effect_on_rival: {value: 0.93, source: "Otieno 2001, Table 2.2"}
        guinea-grass:
          preference: {value: 0.5, source: assumed as on wild sorghum}
          survival:
            day3: {value: 0.362, source: assumed as on Napier grass}
            day10: {value: 0.256, source: assumed as on Napier grass}
            day21: {value: 0, source: "Otieno 2001, 6.3 f: it cannot complete its life here"}
          speed: {value: 0.7, source: assumed as on Napier grass}
          capacity: {value: 8, source: assumed as on Napier grass}
          effect_on_rival: {value: 0.93, source: assumed as on Napier grass}
      suitability:
        flavipes: {value: 0.9, source: assumed}
        sesamiae: {value: 0.7, source: assumed}
    orichalcociliellus:
      name: {value: Chilo orichalcociliellus, source: Karuku 2002}
      egg:
        development:
          threshold: {value: 11.8, source: assumed as for partellus}
          degree_days: {value: 88, source: assumed as for partellus}
          optimum: {value: 32, source: assumed as for partellus}
          decline: {value: 0.031, source: assumed as for partellus}
        mortality: {value: 0.08, source: assumed as for partellus}
      larva:
        development:
          threshold: {value: 13.9, source: assumed as for partellus}
          degree_days: {value: 410, source: "assumed 15% above partellus"}
          optimum: {value: 30, source: assumed as for partellus}
          decline: {value: 0.043, source: assumed as for partellus}
        small_share: {value: 0.35, source: assumed as for partellus}
        field_survival: {value: 0.6, source: calibrated}
        ballooning: {value: 0.6, source: assumed as for partellus}
        ballooning_distance: {value: 2, source: assumed as for partellus}
        wandering: {value: 0.02, source: assumed as for partellus}
        crowding: {value: 0.21, source: calibrated}
      diapause:
        entry: {value: 0.15, source: assumed as for partellus}
        ending: {value: 14.4, source: "Ofomata et al. 1999 †"}
        mortality: {value: 0.021, source: assumed as for partellus}
      pupa:
        development:
          threshold: {value: 12.4, source: assumed as for partellus}
          degree_days: {value: 122, source: assumed as for partellus}
          optimum: {value: 30.6, source: assumed as for partellus}
          decline: {value: 0.029, source: assumed as for partellus}
        mortality: {value: 0.03, source: assumed as for partellus}
      moth:
        eggs: {value: 320, source: "assumed; fewer than partellus"}
        females: {value: 0.5, source: assumed as for partellus}
        laying_nights: {value: 3, source: assumed as for partellus}
        masses_per_night: {value: 4, source: assumed as for partellus}
        life: {value: 7, source: assumed as for partellus}
        mortality: {value: 0.2, source: assumed as for partellus}
        flight:
          distance: {value: 8, source: assumed as for partellus}
          landings: {value: 6, source: assumed as for partellus}
      variation: {value: 0.2, source: assumed as for partellus}
      hosts:
        maize:
          preference: {value: 0.12, source: calibrated}
          survival:
            day3: {value: 0.713, source: "Otieno 2001, Table 1.1c"}
            day10: {value: 0.53, source: "Otieno 2001, Table 1.1c"}
            day21: {value: 0.444, source: assumed}
          speed: {value: 1, source: assumed as for partellus}
          capacity: {value: 15, source: "Otieno 2001, Table 2.1"}
          effect_on_rival: {value: 0.669, source: "Otieno 2001, Table 2.2"}
        sorghum:
          preference: {value: 0.12, source: calibrated}
          survival:
            day3: {value: 0.66, source: "Otieno 2001, Table 1.1c"}
            day10: {value: 0.434, source: "Otieno 2001, Table 1.1c"}
            day21: {value: 0.332, source: assumed}
          speed: {value: 1, source: assumed as for partellus}
          capacity: {value: 8, source: "Otieno 2001, Table 2.1"}
          effect_on_rival: {value: 0.846, source: "Otieno 2001, Table 2.2"}
        wild-sorghum:
          preference: {value: 0.3, source: assumed}
          survival:
            day3: {value: 0.62, source: "Otieno 2001, Table 1.1c"}
            day10: {value: 0.47, source: "Otieno 2001, Table 1.1c"}
            day21: {value: 0.343, source: assumed}
          speed: {value: 1, source: assumed as for partellus}
          capacity: {value: 12, source: "Otieno 2001, Table 2.1"}
          effect_on_rival: {value: 0.486, source: "Otieno 2001, Table 2.2"}
        napier:
          preference: {value: 1, source: assumed}
          survival:
            day3: {value: 0.532, source: "Otieno 2001, Table 1.1c"}
            day10: {value: 0.325, source: "Otieno 2001, Table 1.1c"}
            day21: {value: 0.272, source: assumed}
          speed: {value: 1, source: "assumed; it completes on Napier grass in Ofomata et al. 2000 †"}
          capacity: {value: 14, source: "Otieno 2001, Table 2.1"}
          effect_on_rival: {value: 1.065, source: "Otieno 2001, Table 2.2"}
        guinea-grass:
          preference: {value: 1, source: "assumed as on Napier grass; it completes its life here in Otieno 2001, 6.3 f"}
          survival:
            day3: {value: 0.532, source: "assumed as on Napier grass; it completes its life here in Otieno 2001, 6.3 f"}
            day10: {value: 0.325, source: "assumed as on Napier grass; it completes its life here in Otieno 2001, 6.3 f"}
            day21: {value: 0.272, source: "assumed as on Napier grass; it completes its life here in Otieno 2001, 6.3 f"}
          speed: {value: 1, source: "assumed as on Napier grass; it completes its life here in Otieno 2001, 6.3 f"}
          capacity: {value: 14, source: "assumed as on Napier grass; it completes its life here in Otieno 2001, 6.3 f"}
          effect_on_rival: {value: 1.065, source: "assumed as on Napier grass; it completes its life here in Otieno 2001, 6.3 f"}
      suitability:
        flavipes: {value: 0.6, source: assumed}
        sesamiae: {value: 0.8, source: assumed}
    fusca:
      name: {value: Busseola fusca, source: "Glatz et al. 2017 †"}
      egg:
        development:
          threshold: {value: 10.36, source: "Glatz et al. 2017 †"}
          degree_days: {value: 99.5, source: "Glatz et al. 2017 †"}
          optimum: {value: 28, source: assumed}
          decline: {value: 0.05, source: assumed}
        mortality: {value: 0.08, source: assumed as for partellus}
      larva:
        development:
          threshold: {value: 8.14, source: "Glatz et al. 2017 †"}
          degree_days: {value: 536.5, source: "Glatz et al. 2017 †"}
          optimum: {value: 28, source: assumed}
          decline: {value: 0.05, source: assumed}
        small_share: {value: 0.35, source: assumed as for partellus}
        field_survival: {value: 0.52, source: assumed as for partellus}
        ballooning: {value: 0.6, source: assumed as for partellus}
        ballooning_distance: {value: 2, source: assumed as for partellus}
        wandering: {value: 0.02, source: assumed as for partellus}
        crowding: {value: 0.36, source: assumed as for partellus}
      diapause:
        entry: {value: 0.15, source: assumed as for partellus}
        ending: {value: 9.7, source: assumed as for partellus}
        mortality: {value: 0.021, source: assumed as for partellus}
      pupa:
        development:
          threshold: {value: 8.99, source: "Glatz et al. 2017 †"}
          degree_days: {value: 246.3, source: "Glatz et al. 2017 †"}
          optimum: {value: 28, source: assumed}
          decline: {value: 0.05, source: assumed}
        mortality: {value: 0.03, source: assumed as for partellus}
      moth:
        eggs: {value: 350, source: "Glatz et al. 2017 †: 300-400"}
        females: {value: 0.5, source: assumed as for partellus}
        laying_nights: {value: 3, source: assumed as for partellus}
        masses_per_night: {value: 4, source: assumed as for partellus}
        life: {value: 7, source: assumed as for partellus}
        mortality: {value: 0.2, source: assumed as for partellus}
        flight:
          distance: {value: 8, source: assumed as for partellus}
          landings: {value: 6, source: assumed as for partellus}
      variation: {value: 0.2, source: assumed as for partellus}
      hosts:
        maize:
          preference: {value: 0.8, source: assumed as for partellus}
          survival:
            day3: {value: 0.764, source: assumed as for partellus}
            day10: {value: 0.602, source: assumed as for partellus}
            day21: {value: 0.504, source: assumed as for partellus}
          speed: {value: 1, source: assumed as for partellus}
          capacity: {value: 15, source: assumed as for partellus}
          effect_on_rival: {value: 1, source: assumed}
        sorghum:
          preference: {value: 0.8, source: assumed as for partellus}
          survival:
            day3: {value: 0.684, source: assumed as for partellus}
            day10: {value: 0.424, source: assumed as for partellus}
            day21: {value: 0.324, source: assumed as for partellus}
          speed: {value: 1, source: assumed as for partellus}
          capacity: {value: 10, source: assumed as for partellus}
          effect_on_rival: {value: 1, source: assumed}
        wild-sorghum:
          preference: {value: 0.64, source: assumed as for partellus}
          survival:
            day3: {value: 0.713, source: assumed as for partellus}
            day10: {value: 0.497, source: assumed as for partellus}
            day21: {value: 0.363, source: assumed as for partellus}
          speed: {value: 1, source: assumed as for partellus}
          capacity: {value: 12, source: assumed as for partellus}
          effect_on_rival: {value: 1, source: assumed}
        napier:
          preference: {value: 1, source: assumed as for partellus}
          survival:
            day3: {value: 0.362, source: assumed as for partellus}
            day10: {value: 0.256, source: assumed as for partellus}
            day21: {value: 0.194, source: assumed as for partellus}
          speed: {value: 0.7, source: assumed as for partellus}
          capacity: {value: 8, source: assumed as for partellus}
          effect_on_rival: {value: 1, source: assumed}
        guinea-grass:
          preference: {value: 0.5, source: assumed as for partellus}
          survival:
            day3: {value: 0.362, source: assumed as for partellus}
            day10: {value: 0.256, source: assumed as for partellus}
            day21: {value: 0, source: assumed as for partellus}
          speed: {value: 0.7, source: assumed as for partellus}
          capacity: {value: 8, source: assumed as for partellus}
          effect_on_rival: {value: 1, source: assumed}
      suitability:
        flavipes: {value: 0, source: "Ngi-Song et al. 1995 †: no host to flavipes or to coastal sesamiae"}
        sesamiae: {value: 0, source: "Ngi-Song et al. 1995 †: no host to flavipes or to coastal sesamiae"}
    calamistis:
      name: {value: Sesamia calamistis, source: "Shanower et al. 1993 †"}
      egg:
        development:
          threshold: {value: 9.7, source: "Shanower et al. 1993 †"}
          degree_days: {value: 122, source: "Shanower et al. 1993 †"}
          optimum: {value: 30, source: assumed}
          decline: {value: 0.05, source: assumed}
        mortality: {value: 0.08, source: assumed as for partellus}
      larva:
        development:
          threshold: 12
          decline: {value: 0.05, source: assumed}
          briere: 0.00003
          upper: 38
        small_share: {value: 0.35, source: assumed as for partellus}
        field_survival: {value: 0.52, source: assumed as for partellus}
        ballooning: {value: 0.6, source: assumed as for partellus}
        ballooning_distance: {value: 2, source: assumed as for partellus}
        wandering: {value: 0.02, source: assumed as for partellus}
        crowding: {value: 0.36, source: assumed as for partellus}
      diapause:
        entry: {value: 0, source: assumed to breed all year}
        ending: {value: 9.7, source: assumed as for partellus}
        mortality: {value: 0.021, source: assumed as for partellus}
      pupa:
        development:
          threshold: {value: 10.2, source: "Shanower et al. 1993 †"}
          degree_days: {value: 204, source: "Shanower et al. 1993 †"}
          optimum: {value: 30, source: assumed}
          decline: {value: 0.05, source: assumed}
        mortality: {value: 0.03, source: assumed as for partellus}
      moth:
        eggs: {value: 470, source: "Shanower et al. 1993 †: the middle of 250-690"}
        females: {value: 0.5, source: assumed as for partellus}
        laying_nights: {value: 3, source: assumed as for partellus}
        masses_per_night: {value: 4, source: assumed as for partellus}
        life: {value: 7, source: assumed as for partellus}
        mortality: {value: 0.2, source: assumed as for partellus}
        flight:
          distance: {value: 8, source: assumed as for partellus}
          landings: {value: 6, source: assumed as for partellus}
      variation: {value: 0.2, source: assumed as for partellus}
      hosts:
        maize:
          preference: {value: 0.8, source: assumed as for partellus}
          survival:
            day3: {value: 0.764, source: assumed as for partellus}
            day10: {value: 0.602, source: assumed as for partellus}
            day21: {value: 0.504, source: assumed as for partellus}
          speed: {value: 1, source: assumed as for partellus}
          capacity: {value: 15, source: assumed as for partellus}
          effect_on_rival: {value: 1, source: assumed}
        sorghum:
          preference: {value: 0.8, source: assumed as for partellus}
          survival:
            day3: {value: 0.684, source: assumed as for partellus}
            day10: {value: 0.424, source: assumed as for partellus}
            day21: {value: 0.324, source: assumed as for partellus}
          speed: {value: 1, source: assumed as for partellus}
          capacity: {value: 10, source: assumed as for partellus}
          effect_on_rival: {value: 1, source: assumed}
        wild-sorghum:
          preference: {value: 0.64, source: assumed as for partellus}
          survival:
            day3: {value: 0.713, source: assumed as for partellus}
            day10: {value: 0.497, source: assumed as for partellus}
            day21: {value: 0.363, source: assumed as for partellus}
          speed: {value: 1, source: assumed as for partellus}
          capacity: {value: 12, source: assumed as for partellus}
          effect_on_rival: {value: 1, source: assumed}
        napier:
          preference: {value: 1, source: assumed as for partellus}
          survival:
            day3: {value: 0.362, source: assumed as for partellus}
            day10: {value: 0.256, source: assumed as for partellus}
            day21: {value: 0.194, source: assumed as for partellus}
          speed: {value: 0.7, source: assumed as for partellus}
          capacity: {value: 8, source: assumed as for partellus}
          effect_on_rival: {value: 1, source: assumed}
        guinea-grass:
          preference: {value: 0.5, source: assumed as for partellus}
          survival:
            day3: {value: 0.362, source: assumed as for partellus}
            day10: {value: 0.256, source: assumed as for partellus}
            day21: {value: 0, source: assumed as for partellus}
          speed: {value: 0.7, source: assumed as for partellus}
          capacity: {value: 8, source: assumed as for partellus}
          effect_on_rival: {value: 1, source: assumed}
      suitability:
        flavipes: {value: 0.9, source: assumed as for partellus}
        sesamiae: {value: 0.7, source: assumed as for partellus}
  parasitoids:
    flavipes:
      name: {value: Cotesia flavipes, source: Karuku 2002}
      development:
        threshold: {value: 10.9, source: "Kajita 1973 †"}
        degree_days: {value: 286, source: "Kajita 1973 †"}
        decline: 0
      variation: {value: 0.1, source: assumed}
      eggs: {value: 150, source: "Karuku 2002, 3.2.1"}
      clutch: {value: 40, source: "Karuku 2002, 3.2.1: 35-45"}
      females_per_host: {value: 23, source: "Karuku 2002, 3.3"}
      field_survival: {value: 0.309, source: calibrated by experiments/coast-calibration.yaml}
      life: {value: 3, source: "Karuku 2002, 3.2.1"}
      tunnel_death: {value: 0.4, source: "Karuku 2002, 3.2.1"}
      search: {value: 1.5, source: calibrated}
      handling: {value: 0.25, source: calibrated}
      flight:
        distance: {value: 3.5, source: "set to spread about 15 m in three days, as in Dinardo-Miranda 2014 †"}
        landings: {value: 12, source: calibrated}
      clean_plants: {value: 0.05, source: calibrated}
      preference:
        maize: {value: 1, source: "assumed; it prefers maize in Karuku 2002, 6"}
        sorghum: {value: 0.4, source: calibrated}
        wild-sorghum: {value: 0.6, source: "assumed; it prefers maize in Karuku 2002, 6"}
        napier: {value: 0.06, source: calibrated}
        guinea-grass: {value: 0.06, source: assumed as for Napier grass}
    sesamiae:
      name: {value: Cotesia sesamiae, source: Karuku 2002}
      development:
        threshold: {value: 10.9, source: assumed as for flavipes}
        degree_days: {value: 330, source: "Karuku 2002, 3.2.2: 14-21 days in the host and 5-7 as pupa, taken at 25 °C"}
        decline: 0
      variation: {value: 0.1, source: assumed as for flavipes}
      eggs: {value: 150, source: assumed as for flavipes}
      clutch: {value: 40, source: assumed as for flavipes}
      females_per_host: {value: 19, source: "Karuku 2002, 3.3"}
      field_survival: {value: 0.421, source: calibrated by experiments/coast-calibration.yaml}
      life: {value: 3.5, source: "Karuku 2002, 3.2.2: 3-4"}
      tunnel_death: {value: 0.4, source: assumed as for flavipes}
      search: {value: 0.78, source: "calibrated; about half that of flavipes, as in Karuku 2002, 3.3"}
      handling: {value: 0.25, source: assumed as for flavipes}
      flight:
        distance: {value: 3.5, source: assumed as for flavipes}
        landings: {value: 12, source: assumed as for flavipes}
      clean_plants: {value: 0.05, source: assumed as for flavipes}
      preference:
        maize: {value: 0.13, source: calibrated}
        sorghum: {value: 0.6, source: "assumed; it prefers sorghum and Napier grass in Karuku 2002, 6"}
        wild-sorghum: {value: 0.08, source: calibrated}
        napier: {value: 1, source: "assumed; it prefers sorghum and Napier grass in Karuku 2002, 6"}
        guinea-grass: {value: 1, source: assumed as for Napier grass}
initial:
  partellus: 0.6
  orichalcociliellus: 0.6
  fusca: 0.6
  calamistis: 0.6
  flavipes: 0.05
  sesamiae: 0.05
management:
  releases:
    - {parasitoid: flavipes, date: 2001-05-20, females: 60, times: 3, every: 7, at: {x: 30, y: 20}}
    - {parasitoid: sesamiae, date: 2001-11-20, females: 80, times: 1, every: 7}
  sprays:
    - {dates: [2002-06-20], crop_ages: [40], interval: 14, kills_small: 0.5, kills_large: 0.1, kills_wasps: 0.8}
    - {dates: [], crop_ages: [], threshold: 0.9, interval: 20, kills_small: 0.3, kills_large: 0.1, kills_wasps: 0.2}
  stubble_removal:
    after_harvest: 7
    share: 0.4
  clearings:
    - {host: napier, day: 03-01, share: 0.3, regrowth: 30}
  sowing_delay:
    sorghum: 10
  intercrop:
    repels: 0.2
evidence:
  counts: {}
  targets: []
  without_releases: false
