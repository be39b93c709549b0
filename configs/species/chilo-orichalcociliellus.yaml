# Chilo orichalcociliellus, the native coastal stem borer. It is reported to lay fewer eggs and to develop more slowly
# than C. partellus, but to do better on Napier grass. Few figures were found, so most here are assumed.
# † marks a figure from an abstract or a second-hand table.
parameters:
  borers:
    orichalcociliellus:
      name: {value: Chilo orichalcociliellus, source: "Karuku 2002"}
      source: assumed as for partellus
      variation: 0.2  # coefficient of variation of stage lengths
      reared: {from: 22, to: 31, source: "Mbapila et al. 2002 †"}  # °C
      temperature_mortality:  # share per day, at each moment's temperature
        source: assumed as for partellus
        table: {celsius: [2, 8, 13, 35, 38, 40, 44], values: [0.3, 0.05, 0, 0, 0.1, 0.4, 1]}
      egg:
        development: {threshold: 11.8, degree_days: 88, optimum: 32, decline: 0.031}  # °C, °C days, °C, share per °C
        mortality: 0.08  # share per day
      larva:
        development:
          threshold: 13.9
          degree_days: {value: 410, source: "assumed 15% above partellus"}
          optimum: 30
          decline: 0.043
        small_share: 0.35                                   # share of larval development
        field_survival: {value: 0.72, source: calibrated}   # share of hatchlings
        ballooning: 0.6                                     # share of hatchlings
        ballooning_distance: 1.3                            # m
        wandering: 0.02                                     # share per day
        crowding: {value: 0.22, source: calibrated}         # per day, at capacity
      diapause:
        entry: 0.15                                         # share per day in a drying stem
        ending: {value: 14.4, source: "Ofomata et al. 1999 †"}  # days at 28 °C
        mortality: 0.011                                    # share per day
      pupa:
        development: {threshold: 12.4, degree_days: 122, optimum: 30.6, decline: 0.029}
        mortality: 0.03                                     # share per day
      moth:
        eggs: {value: 320, source: "assumed; fewer than partellus"}  # per female
        laying_nights: 3
        life: 7                                             # days
        females: 0.5                                        # share
        masses_per_night: 2
        mortality: 0.2                                      # share per day
        fecundity: {table: {celsius: [12, 18, 23, 30, 35, 39], values: [0, 0.5, 1, 1, 0.5, 0]}}  # times those eggs
        ageing: {exponential: {rate: 1, at: 26, slope: 0.056}}  # times the usual speed
        flight:                                             # m a hop; plants tried for each mass; places compared
          {distance: 8, landings: 6, senses: 4, long_range: {chance: 0.2, distance: 150, tail: 2, longest: 5000}}
      suitability:  # share of stings that give a brood
        source: assumed
        flavipes: 0.6
        sesamiae: 0.8
      # preference: probability; survival: share alive; speed: times the usual;
      # capacity: larvae per plant; effect_on_rival: larvae of the rival.
      # Table 1.1c's day-21 column only repeats that of partellus, so it is not used: from day 10, larvae are assumed
      # to survive as partellus does on the same host, or on Napier grass as partellus does on maize.
      hosts:
        maize:
          preference: {value: 0.2, source: calibrated}
          survival: {day3: 0.713, day10: 0.53, day21: {value: 0.444, source: assumed}, source: "Otieno 2001, Table 1.1c"}
          speed: 1
          capacity: {value: 15, source: "Otieno 2001, Table 2.1"}
          effect_on_rival: {value: 0.669, source: "Otieno 2001, Table 2.2"}
        sorghum:
          preference: {value: 0.2, source: calibrated}
          survival: {day3: 0.66, day10: 0.434, day21: {value: 0.332, source: assumed}, source: "Otieno 2001, Table 1.1c"}
          speed: 1
          capacity: {value: 8, source: "Otieno 2001, Table 2.1"}
          effect_on_rival: {value: 0.846, source: "Otieno 2001, Table 2.2"}
        wild-sorghum:
          preference: {value: 0.3, source: assumed}
          survival: {day3: 0.62, day10: 0.47, day21: {value: 0.343, source: assumed}, source: "Otieno 2001, Table 1.1c"}
          speed: 1
          capacity: {value: 12, source: "Otieno 2001, Table 2.1"}
          effect_on_rival: {value: 0.486, source: "Otieno 2001, Table 2.2"}
        napier:
          preference: {value: 1, source: assumed}
          survival: {day3: 0.532, day10: 0.325, day21: {value: 0.272, source: assumed}, source: "Otieno 2001, Table 1.1c"}
          speed: {value: 1, source: "assumed; it completes on Napier grass in Ofomata et al. 2000 †"}
          capacity: {value: 14, source: "Otieno 2001, Table 2.1"}
          effect_on_rival: {value: 1.065, source: "Otieno 2001, Table 2.2"}
        guinea-grass:
          source: "assumed as on Napier grass; it completes its life here in Otieno 2001, 6.3 f"
          preference: 1
          survival: {day3: 0.532, day10: 0.325, day21: 0.272}
          speed: 1
          capacity: 14
          effect_on_rival: 1.065
