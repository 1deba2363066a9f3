topic: indeterminacy
level: 2
question: >-
  A rectangular portal with fixed feet has 6 degrees of freedom. Neglecting axial deformation leaves 3. Which
  conditions remove the other three?
options:
  - Neither top joint rotates, and the beam does not sway
  - Neither top joint moves horizontally, and both rotate equally
  - Neither top joint moves vertically, and both move equally sideways
  - Neither top joint moves vertically, and both rotate equally
answer: C
explanation: >-
  Each column keeps its length, so its top cannot rise or fall. The beam keeps its length, so its ends have the same
  horizontal movement, which need not be zero. One sway and two joint rotations remain.
