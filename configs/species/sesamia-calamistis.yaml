# Sesamia calamistis, the pink stem borer. Only its development and its eggs have a source; the rest is assumed,
# and nothing has been checked against field counts.
# † marks a figure from an abstract or a second-hand table.
parameters:
  borers:
    calamistis:
      name: {value: Sesamia calamistis, source: "Shanower et al. 1993 †"}
      source: assumed as for partellus
      variation: 0.2  # coefficient of variation of stage lengths
      reared: {from: 20, to: 30, source: "Shanower et al. 1993 †: its adults"}  # °C
      temperature_mortality:  # share per day, at each moment's temperature
        source: assumed
        table: {celsius: [0, 6, 10, 33, 36, 39, 43], values: [0.3, 0.05, 0, 0, 0.1, 0.4, 1]}
      egg:
        development:
          threshold: {value: 9.7, source: "Shanower et al. 1993 †"}  # °C
          degree_days: {value: 122, source: "Shanower et al. 1993 †"}  # °C days
          optimum: {value: 30, source: assumed}  # °C
          decline: {value: 0.05, source: assumed}  # share per °C
        mortality: 0.08  # share per day
      larva:
        development:
          threshold: {value: 12.2, source: "Shanower et al. 1993 †"}  # °C
          degree_days: {value: 383, source: "Shanower et al. 1993 †"}  # °C days
          optimum: {value: 30, source: assumed}  # °C
          decline: {value: 0.05, source: assumed}  # share per °C
        small_share: 0.35       # share of larval development
        field_survival: 0.65    # share of hatchlings
        ballooning: 0.6         # share of hatchlings
        ballooning_distance: 1.3 # m
        wandering: 0.02         # share per day
        crowding: 0.26          # per day, at capacity
      diapause:
        entry: {value: 0, source: assumed to breed all year}  # share per day in a drying stem
        ending: 9.7             # days at 28 °C
        mortality: 0.011        # share per day
      pupa:
        development:
          threshold: {value: 10.2, source: "Shanower et al. 1993 †"}  # °C
          degree_days: {value: 204, source: "Shanower et al. 1993 †"}  # °C days
          optimum: {value: 30, source: assumed}  # °C
          decline: {value: 0.05, source: assumed}  # share per °C
        mortality: 0.03         # share per day
      moth:
        eggs: {value: 470, source: "Shanower et al. 1993 †: the middle of 250-690"}  # per female
        laying_nights: 3
        life: 7                 # days
        females: 0.5            # share
        masses_per_night: 2
        mortality: 0.2          # share per day
        fecundity: {source: assumed, table: {celsius: [10, 16, 21, 27, 32, 36], values: [0, 0.6, 1, 1, 0.5, 0]}}  # times those eggs
        ageing:                 # times the usual speed
          source: "Shanower et al. 1993 †: 10 days at 20 °C and 5.7 at 30 °C"
          exponential: {rate: 1, at: 26.4, slope: 0.056}
        flight:                 # m a hop; plants tried for each mass; places compared
          {distance: 8, landings: 6, senses: 4, long_range: {chance: 0.2, distance: 150, tail: 2, longest: 5000}}
      suitability:  # share of stings that give a brood
        flavipes: 0.9
        sesamiae: 0.7
      # preference: probability; survival: share alive; speed: times the usual;
      # capacity: larvae per plant; effect_on_rival: larvae of the rival
      hosts:
        maize:
          preference: 0.8
          survival: {day3: 0.764, day10: 0.602, day21: 0.504}
          speed: 1
          capacity: 15
          effect_on_rival: {value: 1, source: assumed}
        sorghum:
          preference: 0.8
          survival: {day3: 0.684, day10: 0.424, day21: 0.324}
          speed: 1
          capacity: 10
          effect_on_rival: {value: 1, source: assumed}
        wild-sorghum:
          preference: 0.67
          survival: {day3: 0.713, day10: 0.497, day21: 0.363}
          speed: 1
          capacity: 12
          effect_on_rival: {value: 1, source: assumed}
        napier:
          preference: 1
          survival: {day3: 0.2, day10: 0.12, day21: 0.086}
          speed: 0.7
          capacity: 8
          effect_on_rival: {value: 1, source: assumed}
        guinea-grass:
          preference: 0.5
          survival: {day3: 0.362, day10: 0.256, day21: 0}
          speed: 0.7
          capacity: 8
          effect_on_rival: {value: 1, source: assumed}
