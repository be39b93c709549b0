# Busseola fusca, the African maize stalk borer. Its development, its eggs, what starts and ends its diapause, and its
# escape from the two parasitoids have a source. Most of the rest is assumed.
# † marks a figure from an abstract or a second-hand table.
parameters:
  borers:
    fusca:
      name: {value: Busseola fusca, source: "Glatz et al. 2017 †"}
      source: assumed
      variation: 0.2  # coefficient of variation of stage lengths
      reared: {from: 15, to: 30, source: "Khadioli et al. 2014, doi 10.1111/aab.12157 †"}  # °C
      temperature_mortality:  # share per day, at each moment's temperature
        table: {celsius: [-2, 4, 8, 28, 31, 35, 40], values: [0.3, 0.03, 0, 0, 0.04, 0.3, 1]}
      egg:
        development:  # °C, °C days, °C, share per °C
          source: "fitted to the Kenyan insects of Khadioli et al. 2014, doi 10.1111/aab.12157 †"
          threshold: 8.9
          degree_days: 114
          optimum: 25.5
          decline: 0
        mortality: 0.03         # share per day
      larva:
        development: {threshold: 11.1, degree_days: 705, optimum: 28, decline: 0.14, source: "fitted to the Kenyan insects of Khadioli et al. 2014 †"}
        small_share: 0.35       # share of larval development
        field_survival: {value: 0.5, source: calibrated}  # share of hatchlings
        ballooning: 0.6         # share of hatchlings
        ballooning_distance: 1  # m
        wandering: 0.02         # share per day
        crowding: {value: 0.1, source: calibrated}        # per day, at capacity
      diapause:
        begins: {value: mature, source: "Okuda, JARQ 25(1) †: induced by mature stems"}
        entry: 0.15             # share per day
        shortest: 150           # days
        rain: {value: 130, source: "assumed; ended by sustained wetness, and hardly by the short rains (Okuda, JARQ 25(1) †)"}  # mm
        rain_days: 30
        ending: 9.7             # days at 28 °C
        mortality: 0.003        # share per day
      pupa:
        development: {threshold: 8.9, degree_days: 239, optimum: 26.8, decline: 0.06, source: "fitted to the Kenyan insects of Khadioli et al. 2014 †"}
        mortality: 0.01         # share per day
      moth:
        eggs: {value: 350, source: "Glatz et al. 2017 †: 300-400"}  # per female
        laying_nights: 3
        life: 7                 # days
        females: 0.5            # share
        masses_per_night: 2
        mortality: 0.1          # share per day
        fecundity:              # times those eggs
          source: "Glatz et al. 2017 †: it lays from 15 to 30 °C, best at 20-26, and no fertile eggs at 30; the slopes are assumed"
          table: {celsius: [8, 15, 20, 26, 30], values: [0, 0.7, 1, 1, 0]}
        ageing: {source: assumed as for calamistis, exponential: {rate: 1, at: 26, slope: 0.056}}  # times the usual speed
        flight:                 # m a hop; plants tried for each mass; places compared
          {distance: 8, landings: 6, senses: 4, long_range: {chance: 0.2, distance: 150, tail: 2, longest: 5000}}
      suitability:  # share of stings that give a brood
        source: "Ngi-Song et al. 1995 †: no host to flavipes or to coastal sesamiae"
        flavipes: 0
        sesamiae: 0
      # preference: probability; survival: share alive; speed: times the usual;
      # capacity: larvae per plant; effect_on_rival: larvae of the rival.
      # Its larvae take twice as long as those of partellus, so they are assumed to die at half the daily rate.
      hosts:
        maize: {preference: 0.8, survival: {day3: 0.764, day10: 0.68, day21: 0.62}, speed: 1, capacity: 15, effect_on_rival: 1}
        sorghum: {preference: 0.8, survival: {day3: 0.684, day10: 0.54, day21: 0.47}, speed: 1, capacity: 10, effect_on_rival: 1}
        wild-sorghum: {preference: 0.64, survival: {day3: 0.713, day10: 0.6, day21: 0.51}, speed: 1, capacity: 12, effect_on_rival: 1}
        napier: {preference: 1, survival: {day3: 0.2, day10: 0.155, day21: 0.13}, speed: 0.7, capacity: 8, effect_on_rival: 1}
        guinea-grass: {preference: 0.5, survival: {day3: 0.362, day10: 0.256, day21: 0}, speed: 0.7, capacity: 8, effect_on_rival: 1}
