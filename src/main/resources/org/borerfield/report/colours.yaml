# Positions in Palette's two sets of colours. Where two in one scenario have the same, the later takes a free colour.
populations:
  {partellus: 0, orichalcociliellus: 1, flavipes: 2, sesamiae: 3, fusca: 4, calamistis: 5, resource: 6, frugiperda: 7, remus: 6}
hosts: {maize: 0, sorghum: 1, wild-sorghum: 2, napier: 3, guinea-grass: 4}
