topic: finite-elements
level: 1
question: What is the name of the step that divides a body into finite elements joined at nodes?
answer: Discretisation, or meshing.
keywords: [[discreti, mesh]]
explanation: It replaces a continuous body, which has infinitely many degrees of freedom, with a model that has a finite number. The elements should be smallest where the stress changes fastest.
