topic: trusses
level: 1
question: What kind of joint is assumed in a space truss?
answer: A ball-and-socket joint.
keywords: [[ball, socket, spherical, universal]]
explanation: A space truss is a three-dimensional assembly of bars. A ball and socket lets each bar turn about any axis, so it passes no moment and the bars carry axial force only.
