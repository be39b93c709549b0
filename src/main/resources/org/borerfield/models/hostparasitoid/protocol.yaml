entities:
  Plant: Its cell, its attractiveness to each parasitoid this season, and whether each has visited it.
  Larva: Its identity and cell.
  Wasp: Its identity, species and cell.
schedule:
  - Each plant draws its attractiveness to each parasitoid.
  - Each wasp visits plants and stings the larvae there, then dies.
  - Each larva yields wasps if it was stung, or larvae if not, then dies.
concepts:
  Basic principles: Karuku's (2002) host and parasitoids, with the search done by single wasps.
  Emergence: The share of larvae that escape, which for well-mixed wasps is the zero term of a negative binomial; and all densities.
  Adaptation: Wasps choose plants in proportion to their attractiveness.
  Sensing: A wasp senses the attractiveness of plants. A brood feels the adult wasps that began the season on its plant.
  Interaction: Wasps sting larvae, and crowd one another's broods.
  Stochasticity: Attractiveness, visits, numbers of young and flights are random.
initialisation: The starting densities, per 100 plants, give the numbers of larvae and wasps, and each is put on a random plant.
submodels:
  Attractiveness: Each season, for each plant and parasitoid, a gamma variate with mean 1 and shape equal to the parasitoid's aggregation; 1 if it has none.
  Search: >-
    A wasp makes a Poisson number of visits with mean 100 × search. For each she compares 12 plants within her flight and
    picks one in proportion to attractiveness; well-mixed or shuffled, she picks so among all plants.
  Broods: >-
    A larva yields, of each parasitoid that visited its plant, a Poisson number of wasps with mean offspring × exp(rate ×
    (1 - (crowd / capacity)^shape)). The crowd is self_competition × its own adults plus competition × the other adults,
    per 100 plants. A larva that no wasp found leaves a Poisson number of larvae with mean host_increase.
  Dispersal: Each new larva or wasp lands at an exponentially distributed distance with mean agents.dispersal, in a random direction.
