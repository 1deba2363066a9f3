topic: indeterminacy
level: 1
question: What is the degree of static indeterminacy of a stable structure?
options:
  - The number of unknown forces less the number of independent equations of equilibrium
  - The number of joint displacements less the number of reactions
  - The number of independent equations of equilibrium less the number of reactions
  - The number of members less the number of supports
answer: A
explanation: It counts the forces that statics cannot find. Reactions less equations of equilibrium gives the external part. Closed loops or extra bars add an internal part.
