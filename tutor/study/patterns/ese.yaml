title: ESE preliminary pattern
minutes: 30
exam: ESE
shares: {beam-stresses: 11, stress-and-strain: 8, columns: 8, torsion: 7, axial-bars: 5, thin-shells: 2, vibration: 2, lateral-loads: 2}
sections:
  - {count: 15, form: mcq, marks: 2, penalty: 1/3, level: 1}
  - {count: 5, form: mcq, marks: 2, penalty: 1/3, level: 2}
