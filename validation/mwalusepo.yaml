# The format is described in docs/validation.md.
format: 1
title: "Mwalusepo et al. 2014"
about: >-
  S. Mwalusepo, H. E. Z. Tonnang, E. S. Massawe, T. Johansson and B. P. Le Ru, Stability Analysis of Competing
  Insect Species for a Single Resource, 2014. The winner is the species that is left when the equations have
  settled. A printed formula is evaluated with the values of Table 1, and compared with a numerical search or
  numerical derivatives.
claims:
  fig-2:
    says: "Fig 2a: one species alone keeps a stable population, by °C"
    at: [10, 15, 20, 25, 30]
    column: [settles, settles, settles, settles, settles]
  fig-2b:
    says: "Fig 2b: the start that has eaten most of the resource (after five days)"
    is: start of 30
  lowest-r-star:
    says: "The species with the lowest R* (eq. 19) is the one that is left, by °C"
    at: [10, 15, 20, 25, 30]
    column: [two, one, one, one, one]
  fig-3:
    says: "Fig 3: the winner of two species from equal starts, by °C"
    at: [10, 15, 20, 25, 30]
    column: [two, no difference, one, one, one]
    except:
      15: {is: not-reproduced, instead: one, reason: "At 15 °C species one has the lower R*, and slowly excludes species two."}
  fig-4:
    says: "Fig 4: the winner of two when one starts larger, by °C"
    at: [10, 15, 20, 25, 30]
    column: [one, one, one, one, one]
    except:
      10: {is: not-reproduced, instead: two, reason: "A head start lasts only for a while. In the end the lowest R* wins, whatever the start."}
  fig-5:
    says: "Fig 5: the winner of two when two starts larger, by °C"
    at: [10, 15, 20, 25, 30]
    column: [two, two, two, two, two]
    except:
      15: {is: not-reproduced, instead: one, reason: "A head start lasts only for a while. In the end the lowest R* wins, whatever the start."}
      20: {is: not-reproduced, instead: one, reason: "A head start lasts only for a while. In the end the lowest R* wins, whatever the start."}
      25: {is: not-reproduced, instead: one, reason: "A head start lasts only for a while. In the end the lowest R* wins, whatever the start."}
      30: {is: not-reproduced, instead: one, reason: "A head start lasts only for a while. In the end the lowest R* wins, whatever the start."}
  fig-6:
    says: "Fig 6: the winner of three from equal starts, by °C"
    at: [20, 25]
    column: [one, one]
  fig-6-early:
    says: "Fig 6: the species that grows fastest from equal starts (ahead after five days), by °C"
    at: [10, 15]
    column: [two, two]
  fig-7:
    says: "Fig 7: the winner of three when one starts larger, by °C"
    at: [10, 15, 20, 25, 30]
    column: [one, one, one, one, one]
    except:
      10: {is: not-reproduced, instead: two, reason: "A head start lasts only for a while. In the end the lowest R* wins, whatever the start."}
  fig-8:
    says: "Fig 8: the winner of three when two starts larger, by °C"
    at: [10, 15, 20, 25, 30]
    column: [two, two, two, two, two]
    except:
      15: {is: not-reproduced, instead: one, reason: "A head start lasts only for a while. In the end the lowest R* wins, whatever the start."}
      20: {is: not-reproduced, instead: one, reason: "A head start lasts only for a while. In the end the lowest R* wins, whatever the start."}
      25: {is: not-reproduced, instead: one, reason: "A head start lasts only for a while. In the end the lowest R* wins, whatever the start."}
      30: {is: not-reproduced, instead: one, reason: "A head start lasts only for a while. In the end the lowest R* wins, whatever the start."}
  fig-9:
    says: "Fig 9: the winner of three when three starts larger, by °C"
    at: [10, 15, 20, 25, 30]
    column: [three, three, three, three, three]
    except:
      10: {is: not-reproduced, instead: two, reason: "A head start lasts only for a while. In the end the lowest R* wins, whatever the start."}
      15: {is: not-reproduced, instead: one, reason: "A head start lasts only for a while. In the end the lowest R* wins, whatever the start."}
      20: {is: not-reproduced, instead: one, reason: "A head start lasts only for a while. In the end the lowest R* wins, whatever the start."}
      25: {is: not-reproduced, instead: one, reason: "A head start lasts only for a while. In the end the lowest R* wins, whatever the start."}
      30: {is: not-reproduced, instead: one, reason: "A head start lasts only for a while. In the end the lowest R* wins, whatever the start."}
  head-start:
    says: "Figs 7-9: the species that starts larger is ahead (after five days at 25 °C)"
    at: [one, two, three]
    column: [one, two, three]
  routh-hurwitz:
    says: "Theorems 5 and 6: the Routh-Hurwitz conditions and the eigenvalues at every equilibrium, by °C"
    at: [10, 15, 20, 25, 30]
    column: [agree, agree, agree, agree, agree]
  crossovers:
    says: "Fig 10: the temperature from which a species has the lowest R*, °C"
    at: [one, three]
    column: [11.452, 34.376]
    independent: true
  eq-9:
    says: "Eq. 9, evaluated at 25 °C: each species alone"
    at: [N* of one, R* of one, N* of two, R* of two, N* of three, R* of three]
    column: [11.66573, 0.005615973, 69.98210, 0.01790152, 87.39826, 0.08139483]
  eq-13:
    says: "Eq. 13, evaluated at 25 °C: the characteristic polynomial with no species"
    at: [A, B, C, D]
    column: [-0.3428339, 0.03549588, -0.0009605534, -1.350796e-05]
  eq-18:
    says: "Eq. 18, evaluated at 25 °C: the characteristic polynomial with species one alone"
    at: [Z1, Z2, Z3, Z4]
    column: [97.35142, 5.008877, 0.08460488, 0.0004672003]
  eq-18-elsewhere:
    says: "Eq. 18's Z3, evaluated away from the equilibrium (N = 20, R = 70)"
    is: -0.001039845
    outcome:
      is: misprint
      instead: -0.0009602555
      reason: "Z3 lacks the term -A11 A22 A44. A11 is zero at the equilibrium, so no conclusion changes."
  eq-20:
    says: "Eq. 20, evaluated for species one at 25 °C: dR*/dT"
    is: 0.000279409
    outcome:
      is: misprint
      instead: 0.000440384
      reason: "A misplaced bracket puts the mortality inside the exponential."
  rk4:
    says: "RK4 at a step of 0.01 solves the model (section 3.1; species one alone at 25 °C)"
    is: accepted
    outcome:
      is: not-reproduced
      instead: refused
      reason: "The equations are stiff, and this step drives the resource below zero."
  rk4-resource:
    says: "The resource on day 30 by that RK4, if nothing stops it"
    is: -451
    independent: true
  true-state:
    says: "The true state on day 30"
    at: [one, resource]
    column: [29.75, 0.00188]
    independent: true
