topic: plastic
level: 1
question: >-
  Why can the results for separate loads not be added in plastic analysis?
options:
  - Stress is no longer proportional to strain
  - Equilibrium no longer holds
  - Plane sections no longer stay plane
  - The plastic moment depends on the span
answer: A
explanation: >-
  Superposition needs a response that is proportional to the load. An elastic-plastic material gains no stress after
  yield, so the effect of one load depends on what else is acting.
