topic: dams
level: 1
question: >-
  Which of these must a masonry gravity dam satisfy?
options:
  - The friction available at the base exceeds the water thrust
  - The resultant cuts the base within its middle third
  - The restoring moment about the toe exceeds the overturning moment
  - The resultant passes through the centre of the base
  - The greatest base pressure is within the permissible stress
answer: [A, B, C, E]
explanation: >-
  A dam can fail by sliding, by cracking in tension, by overturning or by crushing, and the four true conditions guard
  against these in turn. The resultant need not be central: up to $b/6$ from the centre, the whole base stays in
  compression.
