topic: indeterminacy
level: 1
question: A plane frame has 14 degrees of freedom. When axial deformation is neglected, 8 remain. By how much does the kinematic indeterminacy fall, and why?
options:
  - By 6, because six joint rotations are prevented
  - By 8, because only the translations remain
  - By 6, because the members' fixed lengths put six independent conditions on the joint translations
  - It does not fall, because it depends only on the supports
answer: C
explanation: The fall is 14 − 8 = 6. A member that keeps its length makes its two ends move equally along it. That removes one translation, unless other members have already removed it. The joints turn as freely as before.
