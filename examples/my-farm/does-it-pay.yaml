title: "Does spraying my maize pay?"
scenario: farm.yaml
design: treatments
uncertainty: {draws: 120}   # each in two years of the weather file, twice
treatments:
  spray at 3 weeks:
    management.sprays:
      - crop_ages: [21]
        kills: &insecticide   # the shares killed on leaves and in stems
          source: assumed
          leaf: {value: 0.8, range: [0.5, 0.95]}
          stem: {value: 0.1, range: [0, 0.3]}
        half_life: &residue {value: 2, range: [0.5, 3], source: assumed}   # days
  spray at 3 and 5 weeks:
    management.sprays: [{crop_ages: [21, 35], kills: *insecticide, half_life: *residue}]
  spray at 11 weeks:
    management.sprays: [{crop_ages: [77], kills: *insecticide, half_life: *residue}]
  scout, and spray at 0.5 larvae a plant:
    management.sprays: [{threshold: 0.5, sample: {plants: 20, until: 63}, kills: *insecticide, half_life: *residue}]
