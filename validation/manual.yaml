# The format is described in docs/validation.md.
format: 1
title: "The Insect Ecology manual"
about: >-
  Chaudhuri and Chatterjee, Insect Ecology (ENT-504) Practical Manual, Uttar Banga Krishi Viswavidyalaya: its worked
  examples, by the functions behind borerfield stats. Where it leaves an answer blank for the student, the value is
  worked from its formula. Exercise 7 is among the classical models. The tables of exercises 2 and 8 were not
  available, so those have no rows.
data:
  sixteen: [9, 10, 12, 13, 13, 13, 15, 15, 16, 16, 18, 22, 23, 24, 24, 25]
  leaves: [17, 15, 10, 18, 25, 20]
  twelve-species: [40, 25, 20, 16, 44, 8, 13, 9, 4, 16, 32, 23]
claims:
  poisson:
    says: "Exercise 1, examples 1 to 3: Poisson probabilities"
    at: [5 at a mean of 2, 6 at a mean of 3.4, under 2 at a mean of 6]
    column: [0.036089, 0.071604, 0.017351]
    independent: true
  no-eggs:
    says: "Exercise 1, example 4 b: the chance that a leaf has no eggs, by the manual's working, 4 exp(-4)"
    is: 0.073263
    outcome:
      is: not-reproduced
      instead: 0.950916
      reason: "The working takes 4 to the power 0 as 4, and forgets the 95% of leaves that are never visited."
  fifth-success:
    says: "Exercise 1: the fifth success comes on trial 15, at a chance of 0.2"
    is: 0.0344
  trials-deviation:
    says: "Exercise 1: the standard deviation of that number of trials, by the printed sqrt(k p q)"
    is: 0.894427
    outcome:
      is: misprint
      instead: 10.0000
      reason: "The manual's own variance is k q / p², whose root is sqrt(k q) / p."
  centre:
    says: "Exercise 3: central tendencies of its 16 values"
    at: [mean, median, mode, midrange, lower quartile, upper quartile, lower fence, upper fence]
    column: [16.7500, 15.5000, 13.0000, 17.0000, 13.0000, 22.7500, -1.62500, 37.3750]
    independent: true
  leaf-counts:
    says: "Exercise 4, example 1: six counts of insects on leaves"
    at: [mean, variance, standard deviation]
    column: [17.5, 25.1, 5.01]
  sample-size:
    says: "Exercise 4, example 1: leaves needed for a standard error of 5% of the mean"
    is: 330
    outcome:
      is: misprint
      instead: 33
      reason: "The printed s² / (E mean) gives 28.7, not 330, and lacks a square: (s / (E mean))² is 32.8."
  critical-values:
    says: "Exercise 5: critical values of chi-square with 12 degrees of freedom"
    at: ["0.05", "0.001"]
    column: [21.03, 32.91]
  significance:
    says: "Exercise 5: a chi-square of 91.28 with 12 degrees of freedom"
    is: significant
  disc-equation:
    says: "Exercise 6: Holling's disc equation at a = 0.705, D = 4 and h = 0.0439"
    is: 2.50935
    independent: true
  diversity:
    says: "Exercise 9, example 2: diversity of its 12 species"
    at: [Shannon, Margalef, Pielou]
    column: [2.315, 1.992226362, 0.9319]
    except:
      Shannon:
        is: misprint
        instead: 2.315505
        reason: "The last digit is cut off, not rounded."
      Pielou:
        is: misprint
        instead: 0.931828
        reason: "The last digit is one too high."
  gini-simpson:
    says: "Exercise 9: Gini-Simpson's index of those species"
    at: [with replacement, without replacement]
    column: [0.888704, 0.892273]
    independent: true
  sorensen:
    says: "Exercise 9: Sørensen's coefficient for a = 5, b = 7 and c = 5, with b and c found in one sample only"
    is: 0.45
