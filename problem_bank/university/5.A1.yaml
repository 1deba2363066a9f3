topic: finite-elements
level: 1
question: Which best describes the finite element method?
options:
  - An exact method that solves the governing equation over the whole body in closed form
  - An experimental method that measures strains at points on a scale model
  - A numerical method that divides a body into small parts and assumes a simple field in each
  - A graphical method that draws a polygon of forces for each joint
answer: C
explanation: The parts are the elements. Within each, shape functions, usually polynomials, give the field from its values at the nodes. A boundary value problem thus becomes a set of algebraic equations.
