# Cotesia flavipes, a gregarious larval parasitoid brought from Pakistan against Chilo partellus.
# † marks a figure from an abstract or a second-hand table.
parameters:
  parasitoids:
    flavipes:
      name: {value: Cotesia flavipes, source: "Karuku 2002"}
      development: {threshold: 10.9, degree_days: 286, source: "Kajita 1973 †"}  # °C, °C days
      variation: {value: 0.1, source: assumed}                        # coefficient of variation
      eggs: {value: 150, source: "Karuku 2002, 3.2.1"}                # per female
      clutch: {value: 40, source: "Karuku 2002, 3.2.1: 35-45"}        # eggs in a host
      females_per_host: {value: 23, source: "Karuku 2002, 3.3"}
      field_survival: {value: 0.309, source: "calibrated by experiments/coast-calibration.yaml"}  # share of daughters that begin to search
      life: {value: 3, source: "Karuku 2002, 3.2.1"}                  # days
      tunnel_death: {value: 0.4, source: "Karuku 2002, 3.2.1"}        # share of attacks
      search: {value: 1.5, source: calibrated}                        # per day, for each large larva in her plant
      handling: {value: 0.25, source: calibrated}                     # days
      flight:
        distance: {value: 3.5, source: "set to spread about 15 m in three days, as in Dinardo-Miranda 2014 †"}  # m a hop
        landings: {value: 12, source: calibrated}                     # plants tried in a day
      clean_plants: {value: 0.05, source: calibrated}                 # share of an infested plant's pull
      preference:  # probability
        source: "assumed; it prefers maize in Karuku 2002, 6"
        maize: 1
        sorghum: {value: 0.4, source: calibrated}
        wild-sorghum: 0.6
        napier: {value: 0.06, source: calibrated}
        guinea-grass: {value: 0.06, source: assumed as for Napier grass}
