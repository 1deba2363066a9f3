topic: basics
level: 1
question: >-
  Why is a force method usually quicker by hand than the stiffness method for an indeterminate truss?
options:
  - The truss usually has far fewer redundants than joint displacements
  - A force method needs no member areas
  - The stiffness method cannot deal with pin joints
  - A force method needs no compatibility conditions
answer: A
explanation: >-
  A force method has one equation for each redundant, often just one or two. The stiffness method has one for each of
  the 2j − r joint displacements. Both need the members' AE.
