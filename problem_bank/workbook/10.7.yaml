topic: arches
level: 2
reconstructed: true
printed: {H_A: W/2}
problem:
  kind: frame
  title: Arch of two quadrants with different radii
  statement: >-
    A three-hinged arch ACB is made of two quarter circles, AC of radius $R_1$ and CB of radius $R_2$, which meet at
    the crown hinge C. A load $W$ acts downward at C. Find the horizontal thrust.
  joints: {A: [-R1, 0], C: [0, R1], B: [R2, R1 - R2]}
  members:
    AC: {through: [-3R1/5, 4R1/5]}
    CB: {through: [3R2/5, R1 - R2/5]}
  hinges: [C]
  supports: {A: pin, B: pin}
  loads: [{point: W, at: C}]
  method: statics
  find: [H_A]
