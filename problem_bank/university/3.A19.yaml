topic: cables
level: 1
question: Which of these are true of structural cables?
options:
  - They are usually drawn as one solid bar
  - A locked coil strand has shaped outer wires that interlock
  - A spiral strand is made of round wires twisted together
  - Cast iron is the usual material
  - They can be made of stainless steel or of polyester fibre
answer: [B, C, E]
explanation: Many thin wires or fibres, laid together, make a member that is strong in tension but still flexible. High-strength steel is the most common material. A locked coil strand often has a spiral strand as its core.
