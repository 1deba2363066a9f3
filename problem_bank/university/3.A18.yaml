topic: trusses
level: 1
question: A truss member 5 m long carries a tension of 40 kN. What is its tension coefficient?
options:
  - 200 kN m
  - 8 kN/m
  - 0.125 m/kN
  - 1.6 kN/m²
answer: B
explanation: "The tension coefficient is the tension per unit length of the member: 40/5 = 8 kN/m. A negative coefficient means compression."
