topic: slope-deflection
level: 2
question: Members AB and BC, each 4 m long and of rigidity EI, are rigidly joined at B. A is fixed, B and C can turn, and no joint moves. AB carries no load, and the fixed-end moments of BC are −8 kN m at B and 8 kN m at C, clockwise positive. Which equation expresses the equilibrium of joint B?
options: ["$EIθ_B + EIθ_C/2 = 8$", "$2EIθ_B + EIθ_C/2 = 8$", "$2EIθ_B + EIθ_C/2 = −8$", "$2EIθ_B + EIθ_C = 8$"]
answer: B
explanation: For both members $2EI/L = EI/2$. So $M_{BA} = EIθ_B$ and $M_{BC} = −8 + EIθ_B + EIθ_C/2$. No couple acts on the joint, so these two moments add up to zero.
