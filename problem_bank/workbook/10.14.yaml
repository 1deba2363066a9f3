topic: cables
level: 2
reconstructed: true
printed: {H: 200}
erratum: >-
  Two lines of the working put the total load as 400 kN. It is 200 kN, which is what gives the printed answer.
problem:
  kind: cable
  title: Horizontal pull of a cable with supports at different levels
  span: 20
  level_B: 1
  dip: {at: 8, value: 2}
  loads: [{udl: 10}]
  find: [H]
