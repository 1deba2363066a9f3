topic: cables
level: 1
question: The stiffening girder of a suspension bridge is usually two-hinged or three-hinged. Which statement is true?
options:
  - The three-hinged type is determinate, and the two-hinged type has one redundant
  - The two-hinged type is determinate, and the three-hinged type has one redundant
  - Both types are determinate
  - Both types have one redundant
answer: A
explanation: Both have a hinge at each end. A third hinge, at midspan, has no moment, and that gives the cable's pull by statics. Without it, the pull depends on how the cable and girder deform.
