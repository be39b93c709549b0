# The host plants of the Kenyan coast. Only those that the landscape names are used.
# In a crop's stages, ends is in °C days from sowing, susceptibility in times loss_per_borer, dead_heart per larva and day,
# water_use in times the reference evapotranspiration, and drought in yield lost for each share of water lacking.
# † marks a figure from an abstract or a second-hand table.
parameters:
  hosts:
    maize:
      plants_per_hectare: {value: 40000, source: assumed}
      crop:
        source: assumed
        stubble: 0.5          # share of the larvae and pupae in the stems that harvest leaves
        potential_yield: 3    # t/ha on a smallholding, with no pests and no drought
        loss_per_borer: {value: 0.09, source: "Songa et al. †: 8-10%, taken as the cost of one larva's whole feeding"}
        growth:
          base: {value: 8, source: "AquaCrop's default †"}            # °C
          upper: {value: 30, source: "AquaCrop's default †"}          # °C
          emerges: {value: 80, source: "AquaCrop's default †"}        # °C days
          young_until: {value: 880, source: "assumed until yield forms, at 880 in AquaCrop †"}
          stages:
            seedling: {ends: 450, susceptibility: 1, dead_heart: 0.02, water_use: 0.5, drought: 0.15}
            vegetative:
              ends: {value: 880, source: "AquaCrop's default †"}
              susceptibility: 1
              water_use: 0.9
              drought: {value: 0.3, source: "Andrioli and Sentelhas 2009 †: 0.4-0.5, shared here with the seedling"}
            flowering:
              ends: 1100
              susceptibility: {value: 1, source: "calibrated to the injury levels of Seshu Reddy and Sum †"}
              water_use: 1.15
              drought: {value: 1.45, source: "Andrioli and Sentelhas 2009 †: 1.4-1.5"}
            filling:
              ends: {value: 1400, source: "AquaCrop's default †"}
              susceptibility: {value: 0.55, source: "calibrated to the injury levels of Seshu Reddy and Sum †"}
              water_use: 1.1
              drought: {value: 0.45, source: "Andrioli and Sentelhas 2009 †: 0.3-0.6"}
              mature: true
            ripening:
              ends: {value: 1700, source: "AquaCrop's default †"}
              susceptibility: {value: 0.03, source: "calibrated to the injury levels of Seshu Reddy and Sum †"}
              water_use: 0.6
              drought: {value: 0.2, source: "Andrioli and Sentelhas 2009 †: 0.1-0.3"}
              mature: true
    sorghum:
      plants_per_hectare: {value: 40000, source: assumed}
      crop:
        source: assumed as for maize
        stubble: 0.5
        potential_yield: {value: 2, source: assumed}  # t/ha
        loss_per_borer: 0.09
        growth:
          base: {value: 8, source: "AquaCrop's default †"}
          upper: {value: 30, source: "AquaCrop's default †"}
          emerges: {value: 136, source: "AquaCrop's default †"}
          young_until: {value: 1041, source: "assumed until yield forms, at 1,041 in AquaCrop †"}
          stages:
            seedling: {ends: 500, susceptibility: 1, dead_heart: 0.02, water_use: 0.5, drought: {value: 0.1, source: assumed}}
            vegetative:
              {ends: {value: 1041, source: "AquaCrop's default †"}, susceptibility: 1, water_use: 0.8, drought: {value: 0.15, source: assumed}}
            flowering: {ends: 1260, susceptibility: 1, water_use: 1, drought: {value: 0.6, source: assumed}}
            filling:
              {ends: {value: 1579, source: "AquaCrop's default †"}, susceptibility: 0.55, water_use: 1, drought: 0.45, mature: true}
            ripening:
              {ends: {value: 1760, source: "AquaCrop's default †"}, susceptibility: 0.03, water_use: 0.6, drought: 0.2, mature: true}
    wild-sorghum:
      plants_per_hectare: {value: 40000, source: assumed}  # stems
      drying: {value: 0.1, source: calibrated}             # share of stems that dry when the soil has no water
    napier:
      plants_per_hectare: {value: 40000, source: assumed}
      drying: {value: 0.03, source: calibrated}
    guinea-grass:
      source: assumed as for Napier grass
      plants_per_hectare: 40000
      drying: 0.03
