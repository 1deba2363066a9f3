title: Class test of 25 questions
minutes: 60
exam: GATE
sections:
  - {count: 15, form: mcq, marks: 1, level: 1}
  - {count: 10, form: mcq, marks: 1, level: 2}
