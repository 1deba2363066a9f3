topic: trusses
level: 1
question: Exactly two members meet at a truss joint that has no load and no support. When must both forces be zero?
options: [Always, Only when they are at right angles, Whenever they are not in one straight line, Only when they are equally long]
answer: C
erratum: The notes say that both forces are zero at any unloaded joint of two members. That holds only if the members are not in line.
explanation: Resolve at right angles to one member. The other is the only force with a component that way, so it is zero, and then so is the first. Two members in line can carry any equal forces.
