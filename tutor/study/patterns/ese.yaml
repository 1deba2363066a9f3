title: ESE preliminary pattern
minutes: 30
exam: ESE
shares: {statics: 8, trusses: 7, force-methods: 5, plastic: 5, indeterminacy: 4, deflection: 4, arches: 4,
  influence-lines: 4, energy: 3, cables: 1, lateral-loads: 1,
  beam-stresses: 11, torsion: 11, stress-and-strain: 8, columns: 8, axial-bars: 5, thin-shells: 2, vibration: 2}
sections:
  - {count: 15, form: mcq, marks: 2, penalty: 1/3, level: 1}
  - {count: 5, form: mcq, marks: 2, penalty: 1/3, level: 2}
