topic: energy
level: 2
question: >-
  In an unloaded determinate truss, bar BD is made 6 mm too long. As a result, end B of the 4 m bar BC moves 6 mm at
  right angles to BC, while C stays still. Through what angle does BC turn, in radians?
answer: 0.0015 rad
keywords: [['0.0015', '0.00150', '1.5e-3', '1.5e-03', 1.5 x 10^-3, 1.5 × 10^-3, 1.5*10^-3, 1.5 × 10⁻³, 1.5 x 10⁻³, 3/2000, 6/4000]]
explanation: >-
  A lack of fit causes no force in a determinate truss, so no other bar changes length. BC turns as a rigid body,
  through 6/4000 = 1.5 × 10⁻³ rad.
