topic: influence-lines
level: 1
question: >-
  Which statement about influence lines for the reactions, shears and moments of beams is true?
options:
  - They are made of straight lines for every beam
  - They exist only for determinate beams
  - They are made of straight lines for a determinate beam, and are generally curved for an indeterminate one
  - They are curved for a determinate beam, and straight for an indeterminate one
answer: C
erratum: >-
  The solution implies that the line for an indeterminate structure can only be sketched. Its ordinates can be
  calculated too, as the chapter's conventional questions 4 and 5 do.
explanation: >-
  Releasing one force turns a determinate beam into a mechanism, whose parts move without bending. An indeterminate
  beam is still stiff after the release, so it has to bend. In both cases the ordinates can be calculated.
