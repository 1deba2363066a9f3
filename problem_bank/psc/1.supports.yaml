topic: statics
level: 1
question: How many reaction components do a fixed support, a pin and a roller give in a plane structure, in that order?
options: ["3, 1 and 2", "2, 2 and 1", "6, 3 and 1", "3, 2 and 1"]
answer: D
explanation: There is one reaction for each movement that is prevented. A fixed support stops two translations and the rotation, a pin stops the two translations, and a roller stops only movement across its surface.
