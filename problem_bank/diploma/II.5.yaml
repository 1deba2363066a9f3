topic: basics
level: 1
question: >-
  Compare a fixed beam with a simply supported one of the same span, section and load. Which statements about the
  fixed beam are true?
options:
  - It deflects less
  - Its ends do not turn
  - It is not stressed when one support settles
  - It is stressed by a change of temperature
  - Vibration can loosen the fixity on which it relies
answer: [A, B, D, E]
explanation: >-
  The end moments hold the slopes at zero, and reduce both the deflection and the moment at midspan. The same
  restraint is its drawback: settlement and temperature stress it, and true fixity is hard to keep under vibration.
