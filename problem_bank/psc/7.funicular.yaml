topic: arches
level: 2
question: A three-hinged arch carries a load that is uniform along the horizontal over its whole span. Which shape leaves it with no bending moment anywhere?
options: [A circular arc, A catenary, A parabola, Any shape that has three hinges]
answer: C
erratum: The notes treat every arch as funicular, and define that shape by a thread under its own weight. A shape is funicular only for a particular load, and the hanging thread's catenary is the one for self-weight.
explanation: The moment in the arch is the simple beam's moment less $Hy$. It vanishes everywhere only if the height y is in proportion to the beam's moment. For this load that is the parabola $y = 4hx(L − x)/L^2$.
