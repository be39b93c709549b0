entities:
  Plant: Its cell, host type and feeding damage. Its age, and whether it is green, drying or stubble, follow the calendar and the rain.
  Egg mass: Its cell, species, number of eggs, and the development it still needs.
  Larva: Its cell, species, age, stage (small, large, in diapause, or parasitised by one species), and the development it or its brood still needs.
  Pupa: Its cell, species, age, and the development it still needs.
  Moth: Its cell, species, days left to live and, for a female, laying nights left.
  Wasp: A female's cell, species, age and eggs left.
schedule:
  - Weather, calendar and management give the day's development rates and risks. Wasps are released.
  - Each infested plant takes its feeding damage and works out its crowding.
  - Each wasp perhaps dies, hunts in her plant, and flies to another.
  - Each larva develops, perhaps dies, perhaps crawls to a neighbour, and then is perhaps parasitised, enters diapause, moults or pupates. Grown broods kill their host and emerge.
  - Egg masses hatch, pupae emerge, moths fly and lay, and dormant larvae wake.
concepts:
  Basic principles: Development driven by temperature, competition within stems, diapause through dry seasons, and host search by gregarious parasitoids.
  Emergence: Densities, generations, the clumping of larvae, parasitism, yield loss, and which species persist. No population is set, scaled or capped.
  Adaptation: Moths accept plants by host type and age, and wasps by host type and infestation. Larvae enter diapause in drying stems.
  Sensing: A larva feels the others on its plant. A moth or wasp senses only the plant that she lands on.
  Interaction: Larvae on one plant crowd each other. Wasps sting large larvae.
  Stochasticity: Stage lengths, deaths, sex, flights, the acceptance of plants, attacks and first positions are random.
  Collectives: An egg mass, and a brood within its host, is one agent until it hatches or emerges.
initialisation: >-
  Borers start as small and large larvae of evenly spread ages on random green plants, and in diapause on stubble.
  Parasitoids start as broods of evenly spread ages in the borer that suits them best.
submodels:
  Development: >-
    A stage gains (T - threshold) / degree_days a day, less a share (decline) for each degree above the optimum, or else
    Brière's rate. T follows a sine between the day's minimum and maximum, read at eight moments. A larva's rate is
    multiplied by its host's speed. Each individual needs a total drawn from a symmetric triangle with mean 1 and the
    species' variation, and is credited half a day on entering a stage.
  Survival: >-
    A hatchling settles with probability field_survival × its host's day-3 survival. Small larvae then survive each day
    as from day 3 to 10, and large ones as from day 10 to 21. Crowding leaves 1 / (1 + crowding × C / capacity) a day,
    where C is the other larvae of its species on the plant plus each rival's larvae times its effect_on_rival. Eggs,
    dormant larvae, pupae and moths have constant daily mortalities. Eggs and small larvae die on stubble.
  Diapause: >-
    A large larva in a drying stem enters diapause with a daily probability. A crop's stems dry from an age, and as stubble;
    a share of a grass's stems dry while the last 30 days' rain is below dry_below. Once it is above, and outside a drying
    crop, a dormant larva pupates with a daily probability of 1 / ending, scaled by its development rate against that at 28 °C.
  Dispersal and laying: >-
    Hops and ballooning have exponentially distributed lengths and random directions. For each egg mass, a female hops
    up to a number of landings, and lays on a plant with probability preference × its attraction; a mass that finds no plant
    is lost. A crop attracts fully from emergence until young_until, then ever less until it dries. A grass attracts in
    proportion to its stems that are not drying.
  Parasitism: >-
    Among n large larvae, a wasp makes a Poisson number of attacks a day with mean search × n / (1 + search × handling × n).
    Each stings a random one of them, uses a clutch, and then kills her with probability tunnel_death. One sting on a larva
    wins, and gives a brood with the borer's suitability. She then hops until a plant holds her, with probability
    preference, times clean_plants if it has no large larva. A grown brood kills its host and gives females_per_host ×
    field_survival females.
  Yield: A crop plant loses loss_per_borer of its potential for each larva in it at harvest, up to all of it.
  Management: >-
    Harvest, stubble removal and the cutting of grasses kill stated shares of the insects in the stems; a cut grass attracts
    less until it regrows. A spray kills stated shares of small larvae, large larvae and wasps on standing crops, on one day.
    An intercrop lowers the crops' attraction to moths.
