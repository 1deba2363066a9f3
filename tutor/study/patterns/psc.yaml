# States differ, so set your own with --questions, --minutes and --penalty.
title: PSC pattern
minutes: 30
exam: PSC
shares: {statics: 8, trusses: 7, force-methods: 5, plastic: 5, indeterminacy: 4, deflection: 4, arches: 4,
  influence-lines: 4, energy: 3, cables: 1, lateral-loads: 1, dams: 1,
  beam-stresses: 11, torsion: 11, stress-and-strain: 8, columns: 8, axial-bars: 5, thin-shells: 2, vibration: 2}
sections:
  - {count: 20, form: mcq, marks: 1, level: 1}
