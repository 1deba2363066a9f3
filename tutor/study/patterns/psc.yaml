# States differ, so set your own with --questions, --minutes and --penalty.
title: PSC pattern
minutes: 30
exam: PSC
sections:
  - {count: 20, form: mcq, marks: 1, level: 1}
