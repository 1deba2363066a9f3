topic: influence-lines
level: 2
options:
  - "150 kN m"
  - "250 kN m"
  - "360 kN m"
  - "400 kN m"
printed: {max(BM_under_1): 361.25}
problem:
  kind: beam
  title: Two wheels crossing a beam with overhangs
  statement: >-
    A beam ABCD rests on simple supports at B and C, with AB = 3 m, BC = 8 m and CD = 4 m. Wheels of 150 kN and 100
    kN, 3 m apart, roll from A towards D with the lighter one in front. Find the greatest sagging moment under the 150
    kN wheel, and choose the nearest option.
  joints: {A: 0, B: 3, C: 11, D: 15}
  supports: {B: pin, C: roller}
  moving: {loads: [150, 100], gaps: [3]}
  method: influence-line
  find: [max(BM_under_1)]
