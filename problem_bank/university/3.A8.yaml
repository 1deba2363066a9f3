topic: cables
level: 1
question: Why is a cable an economical main member for a long span?
options:
  - It works in direct tension, so its whole section can be fully stressed
  - It is stiff in bending, so it hardly changes shape under moving loads
  - It puts no horizontal force on its supports
  - It works equally well in tension and in compression
answer: A
explanation: A flexible cable has no bending moment and cannot buckle, so very strong steel can be used in full. The price is a large pull on the anchorages, and a shape that changes with the load.
