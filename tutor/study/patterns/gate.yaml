title: GATE pattern
minutes: 45
exam: GATE
shares: {statics: 8, trusses: 7, force-methods: 5, plastic: 5, indeterminacy: 4, deflection: 4, arches: 4,
  influence-lines: 4, energy: 3, cables: 1, lateral-loads: 1,
  beam-stresses: 11, torsion: 11, stress-and-strain: 8, columns: 8, axial-bars: 5, thin-shells: 2, vibration: 2}
sections:
  - {count: 4, form: mcq, marks: 1, penalty: 1/3, level: 1}
  - {count: 2, form: numerical, marks: 1, level: 1}
  - {count: 3, form: mcq, marks: 2, penalty: 1/3, level: 2}
  - {count: 2, form: multiple-select, marks: 2, level: 2}
  - {count: 4, form: numerical, marks: 2, level: 3}
