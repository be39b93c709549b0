# The format is described in docs/validation.md.
format: 1
title: "Otieno 2001"
about: >-
  H. A. Otieno, A Competition Model for Chilo partellus and Chilo orichalcociliellus on the Kenyan Coast, MSc
  dissertation, Kenyatta University, 2001. A species persists if it stays above 0.01 larvae a plant through the last
  year of 4,000 days. The seasons' dates, the hosts' shares and the starting densities are assumed.
data:
  # % of larvae recovered on maize, sorghum, wild sorghum and Napier grass.
  # a, b: partellus alone and mixed. c, d: orichalcociliellus alone and mixed.
  table 1.1a day 3: [76.4, 68.4, 71.3, 36.2]
  table 1.1a day 10: [60.2, 42.4, 49.7, 25.6]
  table 1.1a day 21: [50.4, 32.4, 36.3, 19.4]
  table 1.1b day 3: [66.7, 51.2, 41.3, 36.3]
  table 1.1b day 10: [54.7, 41.2, 36.7, 19.3]
  table 1.1b day 21: [36.7, 28.8, 26.7, 18.0]
  table 1.1c day 3: [71.3, 66.0, 62.0, 53.2]
  table 1.1c day 10: [53.0, 43.4, 47.0, 32.5]
  table 1.1c day 21: [50.4, 32.4, 36.3, 19.4]
  table 1.1d day 3: [64.7, 48.8, 41.3, 41.3]
  table 1.1d day 10: [54.7, 41.2, 36.7, 19.3]
  table 1.1d day 21: [36.7, 28.8, 26.7, 18.0]
claims:
  persistence:
    says: "Both species persist in the field (all) and on the crops (section 6.2 b)"
    at: [partellus on all, orichalcociliellus on all, partellus on maize, orichalcociliellus on maize, partellus on sorghum, orichalcociliellus on sorghum]
    column: [persists, persists, persists, persists, persists, persists]
  never-near-zero:
    says: "Neither species nears zero on any host (chapter 5)"
    at: [partellus on wild-sorghum, orichalcociliellus on wild-sorghum, partellus on napier, orichalcociliellus on napier]
    column: [persists, persists, persists, persists]
    except:
      orichalcociliellus on wild-sorghum: {is: not-reproduced, instead: nears zero, reason: "Nothing moves on to a perennial host, so the loser there is never replaced."}
      partellus on napier: {is: not-reproduced, instead: nears zero, reason: "Nothing moves on to a perennial host, so the loser there is never replaced."}
  winners:
    says: "The superior competitor on each host (section 6.2 d)"
    at: [sorghum, wild-sorghum, napier]
    column: [partellus, partellus, orichalcociliellus]
  refuge:
    says: "Wild grass is the refuge of orichalcociliellus (sections 1.1 and 6.2 c)"
    is: lost without it
  field-range:
    says: "Field means in the last year, larvae per plant"
    at: [lowest, highest]
    column: [3.2, 5.7]
    independent: true
  loser:
    says: "orichalcociliellus on wild sorghum on day 4,000"
    is: 4e-33
    independent: true
  without-napier:
    says: "orichalcociliellus in a field without Napier grass on day 4,000"
    is: 7e-20
    independent: true
  invasion:
    says: "Growth per day when rare: U (1 - e K of the rival / K) on its best perennial host"
    at: [partellus, orichalcociliellus]
    column: [0.0087380, 0.0070286]
    independent: true
  rk4:
    says: "Field means on day 4,000 by the thesis's RK4, at a step of one day"
    at: [partellus, orichalcociliellus]
    column: [4.332611, 4.824010]
    independent: true
    relative: 1.0e-6
  table-2-4:
    says: "Table 2.4: M' by regression on logistic curves (eq. 5.2.7)"
    at: &cells [partellus on maize, partellus on sorghum, partellus on wild-sorghum, partellus on napier, orichalcociliellus on maize, orichalcociliellus on sorghum, orichalcociliellus on wild-sorghum, orichalcociliellus on napier]
    column: [4.821, 0.556, 1.8, 0.571, 5.0, 0.572, 0.6, 0.571]
    outcome:
      is: not-reproduced
      instead: infinite
      reason: "A logistic curve is the model with M' infinite, and the regression fits it exactly."
  table-2-4-usable:
    says: "The values of Table 2.4 can be used in the model"
    at: *cells
    column: [accepted, accepted, accepted, accepted, accepted, accepted, accepted, accepted]
    outcome:
      is: not-reproduced
      instead: refused
      reason: "The derivation needs M' above K. Every printed M' is below K, which puts a pole in the population's way."
  pole:
    says: "Days from 0.1 larvae a plant of each species to the pole of the printed equation"
    at: [maize, sorghum, wild-sorghum, napier]
    column: [126, 26, 17, 27]
    independent: true
  table-2-2-day-3:
    says: "Table 2.2, the effect of partellus, from Tables 1.1a-d on day 3"
    at: [maize, sorghum, wild-sorghum, napier]
    column: [1.495, 1.18, 2.056, 0.93]
    except:
      maize: {is: not-reproduced, instead: 0.962, reason: "Eq. 5.2.1 does not give Table 2.2 from these tables."}
      sorghum: {is: not-reproduced, instead: 1.012, reason: "Eq. 5.2.1 does not give Table 2.2 from these tables."}
      wild-sorghum: {is: not-reproduced, instead: 0.870, reason: "Eq. 5.2.1 does not give Table 2.2 from these tables."}
      napier: {is: not-reproduced, instead: 1.292, reason: "Eq. 5.2.1 does not give Table 2.2 from these tables."}
  table-2-2-day-10:
    says: "Table 2.2, the effect of partellus, from Tables 1.1a-d on day 10"
    at: [maize, sorghum, wild-sorghum, napier]
    column: [1.495, 1.18, 2.056, 0.93]
    except:
      maize: {is: not-reproduced, instead: 0.880, reason: "Eq. 5.2.1 does not give Table 2.2, and the two mixed tables repeat one another on this day."}
      sorghum: {is: not-reproduced, instead: 1.024, reason: "Eq. 5.2.1 does not give Table 2.2, and the two mixed tables repeat one another on this day."}
      wild-sorghum: {is: not-reproduced, instead: 0.946, reason: "Eq. 5.2.1 does not give Table 2.2, and the two mixed tables repeat one another on this day."}
      napier: {is: not-reproduced, instead: 1.270, reason: "Eq. 5.2.1 does not give Table 2.2, and the two mixed tables repeat one another on this day."}
  table-2-2-day-21:
    says: "Table 2.2, the effect of partellus, from Tables 1.1a-d on day 21"
    at: [maize, sorghum, wild-sorghum, napier]
    column: [1.495, 1.18, 2.056, 0.93]
    outcome:
      is: not-reproduced
      instead: 1.000
      reason: "The two species' columns repeat one another on this day."
