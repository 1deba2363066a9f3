topic: basics
level: 1
question: Which of these are true of the joints of plane frames?
options:
  - A rigid joint cannot rotate
  - Making pinned joints rigid raises the static indeterminacy
  - A rigid joint passes both force and moment between its members
  - A pin cannot pass a force across the axis of a member
  - A pin lets the angle between its members change
answer: [B, C, E]
explanation: A pin passes force in any direction, but no moment. A rigid joint can rotate, but all its members turn together and keep their angles. The moments that it carries are extra unknowns.
