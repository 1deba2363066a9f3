topic: finite-elements
level: 1
question: Finite elements are one-, two- or three-dimensional. Which of these are matched correctly?
options:
  - "A truss bar: a one-dimensional line element"
  - "A bar of a space truss: a three-dimensional brick element"
  - "A thin plate loaded in its plane: two-dimensional triangles"
  - "A thick block: two-dimensional tetrahedra"
answer: [A, C]
explanation: An element's dimension is the number of coordinates needed inside it. A bar needs one, even in a space truss. Triangles and quadrilaterals need two, and tetrahedra and bricks need three.
