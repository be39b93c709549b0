# Cotesia sesamiae, the native relative of C. flavipes.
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
      field_survival: {value: 0.421, source: "calibrated by experiments/coast-calibration.yaml"}  # share of daughters that begin to search
      life: {value: 3.5, source: "Karuku 2002, 3.2.2: 3-4"}           # days
      tunnel_death: 0.4                                               # share of attacks
      search: {value: 0.78, source: "calibrated; about half that of flavipes, as in Karuku 2002, 3.3"}  # per day
      handling: 0.25                                                  # days
      flight: {distance: 3.5, landings: 12}                           # m a hop; plants tried in a day
      clean_plants: 0.05                                              # share of an infested plant's pull
      preference:  # probability
        source: "assumed; it prefers sorghum and Napier grass in Karuku 2002, 6"
        maize: {value: 0.13, source: calibrated}
        sorghum: 0.6
        wild-sorghum: {value: 0.08, source: calibrated}
        napier: 1
        guinea-grass: {value: 1, source: assumed as for Napier grass}
