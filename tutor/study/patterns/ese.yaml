title: ESE preliminary pattern
minutes: 30
exam: ESE
sections:
  - {count: 15, form: mcq, marks: 2, penalty: 1/3, level: 1}
  - {count: 5, form: mcq, marks: 2, penalty: 1/3, level: 2}
