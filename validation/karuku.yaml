# The format is described in docs/validation.md.
format: 1
title: "Karuku 2002"
about: >-
  S. M. Karuku, An Interaction Model between Cotesia flavipes and Cotesia sesamiae, Parasitoids of the Gramineous
  Stem-borers at the Kenya Coast, MSc dissertation, Kenyatta University, 2002, chapters 3 and 4. Each figure is
  started from the counts of 1993 and followed for at least 4,000 seasons. Two wasps are alike if their mean
  densities are within a factor of 1.5. The thesis does not describe Fig 4.8.
data:
  # Table 3.1, per 100 plants, a value a season from the long rains of 1992 to those of 1999.
  counts of host: [83, 88.3, 96.6, 115.4, 126, 144, 135, 140.5, 143, 161.8, 170.2, 183.1, 142, 104, 112]
  counts of flavipes: [0, 0, 0.63, 0.11, 0.79, 1.12, 0.16, 0.17, 2.35, 3.19, 4.03, 6.21, 15.27, 12.52, 15.65]
  counts of sesamiae: [7.95, 1.29, 0.58, 1.84, 2.47, 4.23, 2.09, 9.97, 2.94, 13, 4.05, 16, 4.93, 9.8, 7.89]
  # Section 3.3, for flavipes and sesamiae.
  eggs: [30, 24]
  females per host: [23, 19]
  # Tables 4.1 and 4.2, for C. orichalcociliellus, C. partellus and S. calamistis: weights, then shares.
  cocoons of flavipes: [18.5, 44.0909, 47.9167]
  cocoons of sesamiae: [16.08, 31.5, 48.8]
  diet of flavipes: [0.3507, 0.4140, 0.2353]
  diet of sesamiae: [0.2799, 0.3519, 0.3682]
  borers on offer: [0.06, 0.88, 0.06]
claims:
  behaviour:
    says: "The populations settle or cycle, by figure (section 4.2.3)"
    at: [4.1, 4.2, 4.3, 4.4]
    column: [cycles, settles, settles, settles]
  slowest:
    says: "The slowest of Figs 4.2-4.4 to settle"
    is: Fig 4.4
  dominant:
    says: "The more abundant wasp, by figure"
    at: [4.1, 4.5, 4.6, 4.7]
    column: [flavipes, alike, alike, alike]
  survivors:
    says: "The wasps that are left, by figure"
    at: [4.1, 4.5, 4.6, 4.7, 4.9, "4.10"]
    column: [flavipes and sesamiae, flavipes and sesamiae, flavipes and sesamiae, flavipes and sesamiae, flavipes, flavipes and sesamiae]
  printed-offspring:
    says: "Eq. 3.2.4 as printed, with 23 and 19 offspring, gives Fig 4.4"
    is: settles
    outcome:
      is: not-reproduced
      instead: cycles
      reason: "Only the net reproductive rates, 20.96 and 7.69, give every figure. Figs 4.5-4.7 vary them, though no printed equation has them."
  field-data:
    says: "The model fits Table 3.1: borers per 100 plants two seasons after the long rains of 1993"
    is: 126
    outcome:
      is: not-reproduced
      instead: 81783
      reason: "With so few wasps nothing checks a thirtyfold increase in each season."
  self-competition:
    says: "Competition within a species (section 3.3)"
    at: [flavipes, sesamiae]
    column: [0.0089, 0.0097]
  self-competition-digits:
    says: "The same, to more digits"
    at: [flavipes, sesamiae]
    column: [0.008857, 0.009734]
    independent: true
  schoener:
    says: "Schoener's coefficients from Tables 4.1 and 4.2"
    at: [beta_fs, beta_sf]
    column: [1.2387, 1.2083]
    except:
      beta_fs: {is: misprint, instead: 1.2083, reason: "The listed values do not follow from the printed formulas. The scenarios keep the listed ones, which the figures used."}
      beta_sf: {is: misprint, instead: 0.7383, reason: "The listed values do not follow from the printed formulas. The scenarios keep the listed ones, which the figures used."}
  schoener-slip:
    says: "The listed 1.2387 arises with the diet of flavipes in the second formula's denominator"
    is: 1.2387
  equilibrium-4-1:
    says: "The equilibrium of Fig 4.1, per 100 plants"
    at: [host, flavipes, sesamiae]
    column: [305.280, 4013.58, 680.489]
    independent: true
  equilibrium-4-2:
    says: "The equilibrium of Fig 4.2, per 100 plants"
    at: [host, flavipes, sesamiae]
    column: [578.496, 6568.12, 1071.18]
    independent: true
  equilibrium-4-3:
    says: "The equilibrium of Fig 4.3, per 100 plants"
    at: [host, flavipes, sesamiae]
    column: [346.203, 4385.03, 608.522]
    independent: true
  equilibrium-4-4:
    says: "The equilibrium of Fig 4.4, per 100 plants"
    at: [host, flavipes, sesamiae]
    column: [327.484, 4160.26, 650.597]
    independent: true
  equilibrium-4-5:
    says: "The equilibrium of Fig 4.5, per 100 plants"
    at: [host, flavipes, sesamiae]
    column: [496.319, 1541.46, 1962.06]
    independent: true
  equilibrium-4-6:
    says: "The equilibrium of Fig 4.6, per 100 plants"
    at: [host, flavipes, sesamiae]
    column: [182.094, 1541.46, 1962.06]
    independent: true
  equilibrium-4-7:
    says: "The equilibrium of Fig 4.7, per 100 plants"
    at: [host, flavipes, sesamiae]
    column: [1289.42, 1541.46, 1962.06]
    independent: true
  equilibrium-4-8:
    says: "The equilibrium of Fig 4.8, per 100 plants"
    at: [host, flavipes, sesamiae]
    column: [304.613, 2568.68, 1146.43]
    independent: true
  equilibrium-4-9:
    says: "The equilibrium of Fig 4.9, per 100 plants"
    at: [host, flavipes, sesamiae]
    column: [1422.64, 17777.2, 0.000000]
    independent: true
  equilibrium-4-10:
    says: "The equilibrium of Fig 4.10, per 100 plants"
    at: [host, flavipes, sesamiae]
    column: [482.738, 2782.76, 1048.50]
    independent: true
  radius:
    says: "The spectral radius at that equilibrium, by figure"
    at: [4.1, 4.2, 4.3, 4.4, 4.5, 4.6, 4.7, 4.8, "4.10"]
    column: [1.00200, 0.84371, 0.96464, 0.98487, 1.01747, 1.01747, 1.01747, 1.06195, 1.01810]
    independent: true
  printed-radius:
    says: "The spectral radius of Fig 4.4 with the printed offspring"
    is: 1.0012
    independent: true
