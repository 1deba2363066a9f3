topic: finite-elements
level: 1
question: A rectangular finite element measures 60 mm by 15 mm, in a plate 5 mm thick. What is its aspect ratio in the plane of the mesh?
options:
  - 12
  - 3
  - 0.25
  - 4
answer: D
explanation: "The aspect ratio is the element's largest dimension over its smallest: 60/15 = 4. Values near 1 usually give the best results, and long thin elements lose accuracy."
