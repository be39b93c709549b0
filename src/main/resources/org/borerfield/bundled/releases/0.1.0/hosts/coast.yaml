# The host plants of the Kenyan coast. Only those that the landscape names are used.
parameters:
  hosts:
    maize:
      crop:
        source: assumed
        emerges: 7          # days after sowing
        young_until: 60     # days
        dries_from: 100     # days
        stubble: 0.5        # share of large larvae and pupae that harvest leaves
        loss_per_borer: {value: 0.09, source: "Songa et al. †: 8-10%"}  # share of potential yield
    sorghum:
      crop:
        source: assumed
        emerges: 7          # days after sowing
        young_until: 60     # days
        dries_from: 100     # days
        stubble: 0.5        # share
        loss_per_borer: {value: 0.09, source: "assumed as for maize"}  # share of potential yield
    wild-sorghum:
      drying: {value: 0.03, source: calibrated}  # share of stems that dry in dry weather
    napier:
      drying: {value: 0.01, source: calibrated}  # share
    guinea-grass:
      drying: {value: 0.01, source: assumed as for Napier grass}  # share
