title: "Should I spray now?"
scenario: farm.yaml
set: {start: 2025-02-01}
simulate: equations
design: outlook
outlook: {today: 2025-05-08, counts: counts.csv}
spray:
  kills: {leaf: {value: 0.8, range: [0.5, 0.95]}, stem: {value: 0.1, range: [0, 0.3]}, source: assumed}
  half_life: {value: 2, range: [0.5, 3], source: assumed}
