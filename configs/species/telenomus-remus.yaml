# Telenomus remus, a solitary parasitoid of the fall armyworm's eggs. Only females are followed.
# † marks a figure from an abstract or a second-hand table.
parameters:
  species:
    remus:
      name: {value: Telenomus remus, source: "Cave 2000 †"}
      source: assumed
      variation: 0.1  # coefficient of variation of stage lengths
      reared: {from: 15.5, to: 30, source: "after Cave 2000 †"}  # °C
      temperature_mortality:  # share per day
        source: "assumed; none develop at 35 °C (after Cave 2000 †)"
        table: {celsius: [2, 10, 32, 35, 40], values: [0.3, 0, 0, 0.3, 1]}
      hosts:  # chance that a plant with a mass holds her
        maize: {preference: 1}
        sorghum: {preference: 0.7}
      stages:
        in the egg:
          form: larva
          lives: host
          development:  # °C, °C days
            {threshold: 6.2, degree_days: 214, source: "fitted to 9 days at 30 °C and 23 at 15.5 °C, after Cave 2000 †"}
        adult female:
          form: adult
          lives: air
          mortality: 0.2  # share per day
          flight: {distance: 2, landings: 15}  # m a hop; plants tried in a day
          attack:
            takes: [egg]
            reaches: [leaf]
            victims: {frugiperda: 0.9}  # share of attacks that succeed
            search: 1.5                 # per day, for each mass on her plant
            handling: 0.3               # days
            eggs: {value: 187, source: "doi 10.1186/s43170-023-00188-w †"}
            clutch: 45                  # eggs that she parasitises in one mass
            clean_plants: 0.02          # share of an infested plant's pull
            young: in the egg
            offspring: 0.6              # females from each egg
