# The format is described in docs/validation.md.
format: 1
title: "Individuals beside equations"
about: >-
  Each model's individuals are run well-mixed, where they should follow its equations, and get the verdict of 'run' at
  a tolerance of 5%. A second run gives the individuals alone a 15% error in one parameter, which the verdict must see.
  The fields are as small and the runs as short as a verdict allows. The seeds are fixed; each verdict errs at most 5% of
  the time at the edge of the tolerance, and far less this far from it.
claims:
  twins:
    says: "Well-mixed individuals follow the equations, in every population"
    at: &models
      [exponential, geometric, ricker, logistic, lotka-volterra, predator-prey, plant-disease, host-competition,
       host-parasitoid, resource-competition, life-cycle]
    column: [agree, agree, agree, agree, agree, agree, agree, agree, agree, agree, agree]
    independent: true
  controls:
    says: "Individuals with one parameter 15% too high do not"
    at: *models
    column: [differ, differ, differ, differ, differ, differ, differ, differ, differ, differ, differ]
    independent: true
  diapause:
    says: "Individuals that alone have no diapause do not, over a year with its dry season"
    at: [life-cycle]
    column: [differ]
    independent: true
