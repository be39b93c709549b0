format: 1
title: "Moths that must find a mate"
model: allee
duration: 150        # days
output: {every: 5}   # days
field: {width: 32}   # cells a side
parameters:
  source: assumed
  fecundity: 0.2     # per day
  half_mated: 2      # moths per plant
  mortality: 0.04    # per day
  crowding: 0.015    # per day, for each neighbour
initial: {moths: 2}  # per plant
