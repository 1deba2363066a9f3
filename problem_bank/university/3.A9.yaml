topic: cables
level: 1
question: In a cable structure the main load-carrying members work in tension. Which of these are cable structures?
options:
  - A suspension bridge
  - A concrete dome
  - A plate girder bridge
  - A masonry arch bridge
  - A cable-stayed roof
answer: [A, E]
explanation: Suspension bridges and stayed roofs hang their loads from cables, which lets them span far. Arches and domes work mainly in compression, and a girder in bending.
