# The format is described in docs/validation.md.
format: 1
title: "The classical models"
about: >-
  Chapter 2 of Karuku 2002, and exercise 7 of Chaudhuri and Chatterjee's Insect Ecology manual. Both give formulas
  and questions but few numbers, so most values here are worked from their formulas.
data:
  # An invented life table: days, share alive, and daughters per female.
  ages: [20, 21, 22]
  survival: [0.6, 0.5, 0.3]
  daughters: [20, 14, 6]
claims:
  four-outcomes:
    says: "Karuku 2.5: who is left, by the effect of b on a and of a on b (capacities 12 and 10)"
    at: [0.6 and 0.4, 0.6 and 1.2, 1.6 and 0.4, 1.6 and 1.2]
    column: [a and b, a, b, a or b]
    independent: true
  isoclines:
    says: "Karuku eq. 2.5.4 and 2.5.5: where the isoclines cross"
    at: [a, b]
    column: [7.894737, 6.842105]
    independent: true
  inflection:
    says: "Karuku 2.3: the share of its capacity that a logistic population has reached at time ln(h) / r"
    is: 0.5000000
  ricker-regression:
    says: "Karuku eq. 2.4.2: the regression recovers the parameters of Ricker's model"
    at: [alpha, beta]
    column: [5.000000, 0.2000000]
    independent: true
  euler-lotka:
    says: "Karuku 3.3: Birch's formulas on an invented life table, as the thesis prints none"
    at: [R0, r]
    column: [20.80000, 0.1481969]
    independent: true
  foxes:
    says: "Manual, exercise 7, worked example: foxes at the equilibrium"
    is: 70
  predator-prey-equilibrium:
    says: "Manual, exercise 7 a: the equilibrium"
    at: [prey, predator]
    column: [600.000, 30.0000]
    independent: true
  predator-prey-change:
    says: "Manual, exercise 7 d i: change per month at time 0"
    at: [prey, predator]
    column: [-180.000, 7.20000]
    independent: true
  predator-prey-euler:
    says: "Manual, exercise 7 d ii: after three months by Euler's method at 0.25"
    at: [prey, predator]
    column: [2352.326, 82.1226]
    independent: true
