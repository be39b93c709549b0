entities:
  Plant: Its cell and host type and, where the model has one, its store of the resource.
  Individual: Its identity, species and cell.
schedule:
  - Each plant works out the birth and death rates of the individuals on it and, if it holds a resource, feeds them.
  - Each individual perhaps gives birth, then perhaps dies, and if it lives perhaps moves.
  - If a crop is sown at the end of the step, it is colonised.
concepts:
  Basic principles: The rates per head of a published population model are given to single individuals, who feel only their own plant.
  Emergence: Densities, their spatial pattern and extinctions. No population is set, scaled or capped.
  Sensing: The numbers of each species on its own plant, itself apart, and that plant's host type and resource.
  Interaction: Between individuals on one plant, through their birth and death rates.
  Stochasticity: First positions, births, deaths and moves are random.
initialisation: The starting density times the number of plants gives the number of individuals, and each is put on a random plant of its host.
submodels:
  Births and deaths: >-
    With birth rate b and death rate d, each raised by agents.turnover, an individual dies in a step of length t with
    probability 1 - exp(-d t), and leaves on average exp((b - d) t) - exp(-d t) young. The rates are those for the crowd
    that its plant is expected to hold halfway through the step. With agents.scheme set to euler, these are d t and b t,
    at the crowd at the start. In a model of generations every adult leaves a Poisson number of young, and dies.
  Dispersal: >-
    A newborn, and an individual that moves (at agents.move_rate), lands on one of the nine nearest cells or, if
    agents.dispersal is given, at an exponentially distributed distance with that mean in a random direction. One that
    meets a plant it cannot live on stays where it was.
