topic: moment-distribution
level: 1
question: >-
  A portal frame has upright columns AB, 3 m high, and CD, 5 m high. Both have fixed feet and a second moment of area
  $2I$. The frame sways with its joints held against turning. What is the ratio of the sway moment in AB to that in
  CD?
options:
  - "25/9"
  - "3/5"
  - "2/3"
  - "15/8"
answer: A
printed: A
explanation: >-
  Both columns sway by the same $δ$, and each takes $6EIδ/L^2$. With equal rigidities the moments are inversely as the
  squares of the heights, 25 to 9.
