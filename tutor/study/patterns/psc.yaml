# States differ, so set your own with --questions, --minutes and --penalty.
title: PSC pattern
minutes: 30
exam: PSC
shares: {beam-stresses: 11, stress-and-strain: 8, columns: 8, torsion: 7, axial-bars: 5, thin-shells: 2, vibration: 2, lateral-loads: 2}
sections:
  - {count: 20, form: mcq, marks: 1, level: 1}
