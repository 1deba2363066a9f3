topic: indeterminacy
level: 2
question: >-
  A rigid-jointed plane frame stands on one fixed support, two pins and a roller. Its members form six closed loops,
  not counting those closed by the ground. One internal hinge joins two members, and another joins four. Find its
  degree of static indeterminacy.
answer: '19'
keywords: [['19', nineteen]]
explanation: >-
  There are 3 + 2 + 2 + 1 = 8 reactions, so 5 are redundant. Each closed loop adds 3, which makes 18 more. A hinge
  joining n members releases n − 1 moments, here 1 and 3. The degree is 5 + 18 − 4 = 19.
