# Cotesia sesamiae, the native relative of C. flavipes.
# † marks a figure from an abstract or a second-hand table.
parameters:
  parasitoids:
    sesamiae:
      name: {value: Cotesia sesamiae, source: "Karuku 2002"}
      source: assumed as for flavipes
      development:
        threshold: 10.9  # °C
        degree_days: {value: 330, source: "Karuku 2002, 3.2.2: 14-21 days in the host and 5-7 as pupa, taken at 25 °C"}
      variation: 0.1                                                  # coefficient of variation
      eggs: 150                                                       # per female
      clutch: 40                                                      # eggs in a host
      females_per_host: {value: 19, source: "Karuku 2002, 3.3"}
      field_survival: {value: 0.78, source: calibrated}               # share of daughters that begin to search
      life: {value: 3.5, source: "Karuku 2002, 3.2.2: 3-4"}           # days
      tunnel_death: 0.4                                               # share of attacks
      search: {value: 0.26, source: "calibrated; about half that of flavipes, as in Karuku 2002, 3.3"}  # per day
      handling: 0.25                                                  # days
      flight:                                                         # m a hop; plants tried in a day
        {distance: {value: 3.5, source: assumed}, landings: {value: 7, source: calibrated}, long_range: {chance: 0.1, distance: 200, tail: 1.5, longest: 20000}}
      clean_plants: 0.05                                              # share of an infested plant's pull
      temperature_mortality:  # share per day, at each moment's temperature
        source: "assumed from the 35-42 °C and -5 to 5 °C that killed adults in Mutamiswa et al. 2018 †"
        table: {celsius: [-5, 2, 5, 33, 35, 38, 42], values: [1, 0.1, 0, 0, 0.05, 0.4, 1]}
      preference:  # probability
        source: "assumed; it prefers sorghum and Napier grass in Karuku 2002, 6"
        maize: {value: 0.064, source: calibrated}
        sorghum: 0.6
        wild-sorghum: {value: 0.12, source: calibrated}
        napier: 1
        guinea-grass: {value: 1, source: assumed as for Napier grass}
