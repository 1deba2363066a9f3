topic: indeterminacy
level: 2
question: If all its supports and joints were rigid, a plane frame would need four cuts to turn it into separate cantilevers. In fact it has one release at one place and two at another. What is its degree of static indeterminacy?
options: ["1", "10", "12", "9"]
answer: D
explanation: Each cut frees an axial force, a shear and a moment, so the fully rigid frame has 3 × 4 = 12 redundants. Each release makes one force known. The degree is 12 − (1 + 2) = 9.
