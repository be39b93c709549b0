# A farm whose biology is simple enough to work by hand, and owes nothing to the bundled species.
# A larva feeds for 20 days, costs a tenth of what is left of its plant's yield, and dies only of sprays.
model: life-cycle
start: 2024-03-01
duration: 110
weather:
  normals:
    max: [30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30]
    min: [20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20]
    rain: [90, 90, 90, 90, 90, 90, 90, 90, 90, 90, 90, 90]
calendar:
  seasons: {a: {sow: 03-11, harvest: 06-14}}
field: {width: 10, height: 10}
landscape: {hosts: [grain]}
parameters:
  hosts:
    grass: {}
    grain:
      crop:
        stubble: 0
        loss_per_borer: 0.1
        potential_yield: 4
        growth:  # 15 degree-days a day
          base: 10
          upper: 35
          emerges: 60
          young_until: 900
          stages: {early: {ends: 600}, late: {ends: 1200, susceptibility: 0.5}}
  species:
    pest:
      variation: 0.1
      hosts: {grain: {preference: 1}}
      stages:
        egg: {form: egg, lives: leaf, development: {threshold: 10, degree_days: 90}}
        larva: {form: larva, lives: leaf, development: {threshold: 10, degree_days: 300}}
        pupa: {form: pupa, lives: soil, development: {threshold: 10, degree_days: 120}}
        moth:
          form: adult
          lives: air
          development: {days: 4}
          flight: {distance: 3, landings: 5}
          laying: {eggs: 6, nights: 2}
    wasp:
      variation: 0.1
      hosts: {grain: {preference: 1}}
      stages:
        brood: {form: larva, lives: host, development: {days: 30}}
        female:
          form: adult
          lives: air
          mortality: 0.3
          flight: {distance: 3, landings: 5}
          attack: {takes: [egg], reaches: [leaf], victims: {pest: 1}, search: 2, handling: 0.2, young: brood, offspring: 0}
arrivals:
  flight: {population: pest, per_hectare: 500, from: 03-18, to: 03-24}
economics: {grain_price: 250, spray_cost: 40}
