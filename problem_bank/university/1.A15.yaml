topic: indeterminacy
level: 1
question: What name is given to the least number of independent displacements that fix the deformed shape of a structure?
answer: Its degrees of freedom, or its kinematic indeterminacy.
keywords: [[freedom, DOF, kinematic]]
explanation: "They may be counted at joints only: supports, junctions of members and changes of section. A count at nodes also takes in the points where concentrated loads or couples act, so it can be larger."
