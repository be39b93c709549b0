# The format is described in docs/validation.md.
format: 1
title: "Felix et al."
about: >-
  Felix, Ekaka-a, Wolu and Osahogulu, Simulation Modeling of Biodiversity. Day 1 is time 0. The first species is
  allowed 0.1%, the tolerance of the authors' ode45, and so 0.1 of a percentage point in its gain. The second is
  allowed 0.5%. Its losses in Tables 4 and 5 are worked from two values of three digits, whose rounding allows 0.27
  of a point.
claims:
  old-first:
    says: "Tables 1-5, first species at k = 0.1, by day"
    at: &days [1, 31, 61, 91, 121, 151, 181, 211, 241, 271, 301, 331, 361, 391, 421]
    column: [0.2500, 9.3404, 43.9908, 66.8711, 73.8448, 76.5762, 78.1319, 78.9867, 79.6353, 80.0099, 80.3494, 80.5177, 80.8200, 80.9341, 81.0992]
    relative: 0.001
  old-second-rounded:
    says: "Tables 1-2, second species at k = 0.1, by day"
    at: *days
    column: [0.2500, 0.0776, 0.0115, 0.0039, 0.0022, 0.0015, 0.0011, 0.0009, 0.0007, 0.0006, 0.0006, 0.0005, 0.0004, 0.0004, 0.0004]
    relative: 0.005
  old-second:
    says: "Tables 3-5, second species at k = 0.1, by day"
    at: *days
    column: [0.250000, 0.077573, 0.011541, 0.003916, 0.002164, 0.001471, 0.001109, 0.000889, 0.000742, 0.000637, 0.000558, 0.000497, 0.000449, 0.000409, 0.000376]
    relative: 0.005
  table-1-first:
    says: "Table 1, first species at k = 0.001, by day"
    at: *days
    column: [0.2500, 25.3006, 74.4583, 77.3732, 78.5682, 79.2670, 79.8064, 80.1536, 80.4323, 80.6512, 80.8865, 80.9724, 81.1233, 81.2181, 81.3860]
    relative: 0.001
  table-1-second:
    says: "Table 1, second species at k = 0.001, by day"
    at: *days
    column: [0.2500, 0.2524, 0.1781, 0.1281, 0.0997, 0.0816, 0.0691, 0.0599, 0.0529, 0.0474, 0.0430, 0.0394, 0.0363, 0.0337, 0.0315]
    relative: 0.005
  table-1-first-percent:
    says: "Table 1, % gain of the first species, as worked from the printed biomasses"
    at: *days
    column: [0.00, 170.87, 69.26, 15.70, 6.40, 3.51, 2.14, 1.48, 1.00, 0.80, 0.67, 0.56, 0.38, 0.35, 0.35]
  table-1-second-percent:
    says: "Table 1, % gain of the second species, as worked from the printed biomasses"
    at: *days
    column: [0.00, 225.26, 1448.70, 3184.62, 4431.82, 5340.00, 6181.82, 6555.56, 7457.14, 7800.00, 7066.67, 7780.00, 8975.00, 8325.00, 7775.00]
  table-1-first-headline:
    says: "Table 1, % gain of the first species on day 421, from our solution"
    is: 0.35
    absolute: 0.1
  table-1-second-headline:
    says: "Table 1, % gain of the second species on day 421, from our solution"
    is: 7775.00
    relative: 0.005
    outcome:
      is: not-reproduced
      instead: 8270
      reason: "The paper divides by 0.0004, rounded from 0.000376."
  table-2-first:
    says: "Table 2, first species at k = 0.005, by day"
    at: *days
    column: [0.2500, 22.2554, 65.1294, 73.3936, 76.4153, 78.0159, 78.8968, 79.5484, 79.9565, 80.3510, 80.5169, 80.7695, 80.9058, 81.1116, 81.1498]
    relative: 0.001
  table-2-second:
    says: "Table 2, second species at k = 0.005, by day"
    at: *days
    column: [0.2500, 0.2163, 0.0849, 0.0455, 0.0304, 0.0228, 0.0182, 0.0151, 0.0129, 0.0113, 0.0101, 0.0091, 0.0083, 0.0076, 0.0070]
    relative: 0.005
  table-2-first-percent:
    says: "Table 2, % gain of the first species, as worked from the printed biomasses"
    at: *days
    column: [0.00, 138.27, 48.05, 9.75, 3.48, 1.88, 0.98, 0.71, 0.40, 0.43, 0.21, 0.31, 0.11, 0.22, 0.06]
  table-2-second-percent:
    says: "Table 2, % gain of the second species, as worked from the printed biomasses"
    at: *days
    column: [0.00, 178.74, 638.26, 1066.67, 1281.82, 1420.00, 1554.55, 1577.78, 1742.86, 1783.33, 1583.33, 1720.00, 1975.00, 1800.00, 1650.00]
  table-2-first-headline:
    says: "Table 2, % gain of the first species on day 421, from our solution"
    is: 0.06
    absolute: 0.1
  table-2-second-headline:
    says: "Table 2, % gain of the second species on day 421, from our solution"
    is: 1650.00
    relative: 0.005
    outcome:
      is: not-reproduced
      instead: 1767
      reason: "The paper divides by 0.0004, rounded from 0.000376."
  table-3-first:
    says: "Table 3, first species at k = 0.0995, by day"
    at: *days
    column: [0.2500, 9.3596, 44.0302, 66.8838, 73.8494, 76.5777, 78.1327, 78.9873, 79.6348, 80.0103, 80.3503, 80.5187, 80.8196, 80.9339, 81.1001]
    relative: 0.001
  table-3-second:
    says: "Table 3, second species at k = 0.0995, by day"
    at: *days
    column: [0.250000, 0.077758, 0.011580, 0.003932, 0.002174, 0.001378, 0.001115, 0.000893, 0.000746, 0.000640, 0.000561, 0.000500, 0.000451, 0.000411, 0.000438]
    relative: 0.005
    except:
      151: {is: misprint, instead: 0.001477, reason: "Less disease cannot lower the biomass, and the days on either side gain 0.5%."}
      421: {is: misprint, instead: 0.000378, reason: "The biomass falls on every other day of the table."}
  table-3-first-percent:
    says: "Table 3, % gain of the first species, as worked from the printed biomasses"
    at: *days
    column: [0.00, 0.21, 0.09, 0.02, 0.01, 0.002, 0.001, 0.001, 0.001, 0.0005, 0.001, 0.001, 0.0005, 0.0002, 0.001]
  table-3-second-percent:
    says: "Table 3, % gain of the second species, as worked from the printed biomasses"
    at: *days
    column: [0.00, 0.24, 0.34, 0.41, 0.46, 6.32, 0.54, 0.45, 0.54, 0.47, 0.54, 0.60, 0.45, 0.49, 16.49]
  table-3-first-headline:
    says: "Table 3, % gain of the first species on day 421, from our solution"
    is: 0.001
    absolute: 0.1
  table-3-second-headline:
    says: "Table 3, % gain of the second species on day 421, from our solution"
    is: 16.49
    outcome:
      is: not-reproduced
      instead: 0.494
      reason: "The headline gain comes from the misprint on day 421."
  table-4-first:
    says: "Table 4, first species at k = 0.101, by day"
    at: *days
    column: [0.2500, 9.3024, 43.9126, 66.8458, 73.8355, 76.5734, 78.1301, 78.9855, 79.6361, 80.0093, 80.3475, 80.5159, 80.8207, 80.9345, 81.0972]
    relative: 0.001
  table-4-second:
    says: "Table 4, second species at k = 0.101, by day"
    at: *days
    column: [0.250000, 0.077213, 0.011463, 0.003884, 0.002145, 0.001457, 0.001109, 0.000881, 0.000735, 0.000631, 0.000553, 0.000493, 0.000444, 0.000405, 0.000372]
    relative: 0.005
    except:
      181: {is: misprint, instead: 0.001098, reason: "The old value was copied into the new column."}
  table-4-first-percent:
    says: "Table 4, % loss of the first species, as worked from the printed biomasses"
    at: *days
    column: [0.00, 0.41, 0.18, 0.04, 0.01, 0.004, 0.002, 0.002, 0.001, 0.001, 0.002, 0.002, 0.001, 0.0005, 0.002]
  table-4-second-percent:
    says: "Table 4, % loss of the second species, as worked from the printed biomasses"
    at: *days
    column: [0.00, 0.46, 0.68, 0.82, 0.88, 0.95, 0.00, 0.90, 0.94, 0.94, 0.90, 0.80, 1.11, 0.98, 1.06]
  table-4-first-headline:
    says: "Table 4, % loss of the first species on day 421, from our solution"
    is: 0.002
    absolute: 0.1
  table-4-second-headline:
    says: "Table 4, % loss of the second species on day 421, from our solution"
    is: 1.06
    absolute: 0.27
  table-5-first:
    says: "Table 5, first species at k = 0.11, by day"
    at: *days
    column: [0.2500, 8.9814, 43.2388, 66.6264, 73.7561, 76.5562, 78.1054, 78.9762, 79.6333, 79.9870, 80.3337, 80.5666, 80.8516, 80.9290, 81.0643]
    relative: 0.001
  table-5-second:
    says: "Table 5, second species at k = 0.11, by day"
    at: *days
    column: [0.250000, 0.074160, 0.010820, 0.003617, 0.001986, 0.001346, 0.001014, 0.000812, 0.000677, 0.000581, 0.000509, 0.000453, 0.000409, 0.000372, 0.000342]
    relative: 0.005
  table-5-first-percent:
    says: "Table 5, % loss of the first species, as worked from the printed biomasses"
    at: *days
    column: [0.00, 3.84, 1.71, 0.37, 0.12, 0.03, 0.03, 0.01, 0.003, 0.03, 0.02, 0.06, 0.04, 0.01, 0.04]
  table-5-second-percent:
    says: "Table 5, % loss of the second species, as worked from the printed biomasses"
    at: *days
    column: [0.00, 4.40, 6.25, 7.64, 8.23, 8.50, 8.57, 8.66, 8.76, 8.79, 8.78, 8.85, 8.91, 9.05, 9.04]
  table-5-first-headline:
    says: "Table 5, % loss of the first species on day 421, from our solution"
    is: 0.04
    absolute: 0.1
  table-5-second-headline:
    says: "Table 5, % loss of the second species on day 421, from our solution"
    is: 9.04
    absolute: 0.27
