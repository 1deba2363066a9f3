topic: moment-distribution
level: 2
question: >-
  A beam of two equal spans is simply supported at its ends and carries a uniform downward load. Its middle support
  sinks a little. What happens to the moments?
options:
  - The hogging moment at that support falls, and the sagging moments in the spans rise
  - The hogging moment at that support rises, and the sagging moments in the spans fall
  - Both rise
  - Neither changes
answer: A
explanation: >-
  Sinking alone bends the beam into a sag, with its greatest moment at the middle support. Added to the moments from
  the load, this takes away from the hogging there and adds to the sagging in the spans.
