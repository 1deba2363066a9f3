topic: energy
level: 1
question: >-
  Bar BC of a determinate truss lengthens by 1 mm on being heated, and no other bar changes length. A unit horizontal
  load at C would cause no force in BC. How far does C move horizontally?
options:
  - Zero
  - 0.5 mm
  - 1 mm
  - √2 mm
answer: A
explanation: >-
  The movement is the sum of k times each bar's change of length, where k is the bar's force under the unit load. The
  only bar that changes length has k = 0, so the sum is zero.
