topic: basics
level: 1
question: Which of these are force methods, with redundant forces or moments as the unknowns?
options: [The three-moment equation, Slope deflection, The flexibility matrix method, Moment distribution, The Maxwell-Mohr method]
answer: [A, C, E]
erratum: The notes list a Mohr-Coulomb equation among the force methods. That is a failure criterion for soils; the force method is Maxwell-Mohr.
explanation: A force method finds the redundants from compatibility, and suits a structure with fewer redundants than degrees of freedom. Slope deflection and moment distribution are displacement methods, which work from the equilibrium of the joints.
