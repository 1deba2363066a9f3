topic: moment-distribution
level: 1
question: >-
  When a joint of a symmetrical beam is balanced, a uniform span takes 15 kN m at that joint. The span has no load of
  its own, and its far end is fixed. What is the moment at the fixed support?
options:
  - "12.5 kN m"
  - "7.5 kN m"
  - "15 kN m"
  - None of these
answer: B
printed: B
explanation: >-
  Half of the moment at the near end of a uniform member is carried over to a fixed far end, in the same sense. That
  is 15/2 = 7.5 kN m.
