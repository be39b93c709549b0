# An invented borer that likes the heat, in the short form of a stem borer. All its values are assumed.
parameters:
  borers:
    newcomer:
      source: assumed
      variation: 0.2  # coefficient of variation of stage lengths
      egg:
        development: {threshold: 14, degree_days: 70}  # °C, °C days
        mortality: 0.08           # share per day
      larva:
        development: {threshold: 14, briere: 0.00003, upper: 40}  # °C, per day per °C^2.5, °C
        small_share: 0.35         # share of larval development
        field_survival: 0.5       # share of hatchlings
        ballooning: 0.6           # share of hatchlings
        ballooning_distance: 2    # m
        wandering: 0.02           # share per day
        crowding: 0.35            # per day, at capacity
      diapause: {entry: 0.15, ending: 10, mortality: 0.02}  # share per day, days, share per day
      pupa:
        development: {threshold: 14, degree_days: 100}  # °C, °C days
        mortality: 0.03           # share per day
      moth:
        eggs: 400                 # per female
        females: 0.5              # share
        laying_nights: 3
        masses_per_night: 4
        life: 7                   # days
        mortality: 0.2            # share per day
        flight: {distance: 8, landings: 6}  # m a hop; plants tried for each mass
      suitability: {flavipes: 0, sesamiae: 0.5}  # share of stings that give a brood
      # preference: probability; survival: share alive; speed: times the usual;
      # capacity: larvae per plant; effect_on_rival: larvae of the rival
      hosts:
        maize: &good {preference: 0.8, survival: {day3: 0.7, day10: 0.55, day21: 0.45}, speed: 1, capacity: 12, effect_on_rival: 1}
        sorghum: *good
        wild-sorghum: *good
        napier: {<<: *good, preference: 0.1, speed: 0.7}
