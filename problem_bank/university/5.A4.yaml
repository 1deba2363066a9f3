topic: finite-elements
level: 2
question: Finite elements use global, local, natural and generalised coordinates. What sets natural coordinates apart?
options:
  - They are lengths measured from one origin for the whole structure
  - They are lengths measured along an element from its first node
  - They are the unknown coefficients of the assumed polynomial
  - They have no dimension, and run between fixed limits such as −1 and 1 in every element
answer: D
explanation: Natural coordinates place a point relative to the element's own nodes, so one set of shape functions serves elements of every size. The area coordinates of a triangle, which run from 0 to 1, are an example.
