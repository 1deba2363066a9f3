topic: trusses
level: 1
question: Which of these are true of ideal plane and space trusses?
options:
  - A joint of a plane truss gives three equations of equilibrium
  - The bars and loads of a plane truss all lie in one plane
  - A joint of a space truss gives three equations of equilibrium
  - The bars of a space truss carry torsion as well as axial force
answer: [B, C]
explanation: A plane truss has pins, each with two equations of force. A space truss has ball-and-socket joints, each with three. Neither kind of joint passes a moment, so all bars carry axial force only.
