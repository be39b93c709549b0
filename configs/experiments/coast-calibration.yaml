# Keys: docs/experiments.md
format: 1
title: "The coast's survey, calibrated on 1992-1997 and scored on 1998-1999"
notes:
  - >-
    No count of 1998 or 1999 enters the fit. The values that are not fitted here, and the model's structure, were
    chosen with those counts in view, so the test is not wholly blind.
scenario: ../coast-survey.yaml
set:  # one of the strip's three like parts, which takes a third of the time
  field.width: 166
  most_plants: 8000
  management.releases: [{parasitoid: flavipes, date: 1993-05-15, times: 7, every: 7, females: 10000, at: {x: 83, y: 1}}]

design: calibration
samples: 40     # runs of the individuals in a round
replicates: 12  # fresh runs for the scores
factors:        # each is sought over the whole of its plausible range; the native borer is assumed to be like partellus
  hatchling_survival:
    {key: parameters.borers.partellus.larva.field_survival, also: [parameters.borers.orichalcociliellus.larva.field_survival]}
  crowding:
    {key: parameters.borers.partellus.larva.crowding, also: [parameters.borers.orichalcociliellus.larva.crowding]}
  egg_mortality:
    {key: parameters.borers.partellus.egg.mortality, also: [parameters.borers.orichalcociliellus.egg.mortality]}
  pupa_mortality:
    {key: parameters.borers.partellus.pupa.mortality, also: [parameters.borers.orichalcociliellus.pupa.mortality]}
  moth_mortality:
    {key: parameters.borers.partellus.moth.mortality, also: [parameters.borers.orichalcociliellus.moth.mortality]}
  diapause_entry:
    {key: parameters.borers.partellus.diapause.entry, also: [parameters.borers.orichalcociliellus.diapause.entry]}
  diapause_mortality:
    {key: parameters.borers.partellus.diapause.mortality, also: [parameters.borers.orichalcociliellus.diapause.mortality]}
  liking_for_wild_sorghum: {key: parameters.borers.partellus.hosts.wild-sorghum.preference}
  liking_for_maize: {key: parameters.borers.partellus.hosts.maize.preference}
  wild_sorghum_drying: {key: parameters.hosts.wild-sorghum.drying}
  napier_drying: {key: parameters.hosts.napier.drying}
  maize_stubble: {key: parameters.hosts.maize.crop.stubble}
  waking_rain: {key: calendar.dry_below}
  soil_water: {key: soil.capacity}
  first_larvae: {key: initial.partellus}
  wasp_survival: {key: parameters.parasitoids.flavipes.field_survival, also: [parameters.parasitoids.sesamiae.field_survival]}
  flavipes_search: {key: parameters.parasitoids.flavipes.search}
  flavipes_landings: {key: parameters.parasitoids.flavipes.flight.landings}
  flavipes_on_wild_sorghum: {key: parameters.parasitoids.flavipes.preference.wild-sorghum}
  flavipes_on_napier: {key: parameters.parasitoids.flavipes.preference.napier}
  flavipes_long_flights: {key: parameters.parasitoids.flavipes.flight.long_range.chance}
  flavipes_flight_length: {key: parameters.parasitoids.flavipes.flight.long_range.distance}
  sesamiae_search: {key: parameters.parasitoids.sesamiae.search}
  sesamiae_on_maize: {key: parameters.parasitoids.sesamiae.preference.maize}
  sesamiae_on_wild_sorghum: {key: parameters.parasitoids.sesamiae.preference.wild-sorghum}
calibration:    # with no data named, the scenario's counts: Karuku 2002, Table 3.1
  method: emulator
  rounds: 11
  scale: log
  offset: 0.05  # per 100 plants: small, so that a wasp which has died out is far from one that is rare
  hold_out_from: 1998lr
  equations:    # their wasps are far stronger than the individuals', so they fit the pest alone
    populations: [partellus]
    set: {management.releases: [], parameters.parasitoids: null, initial.sesamiae: null}
    screen: 9
    samples: 300
    rounds: 5
