topic: arches
level: 1
question: Which of these are beams curved in plan?
options:
  - The ring beam under a round water tank
  - A girder that follows a bend in a bridge
  - The edge beam of a spiral ramp
  - The rib of a parabolic arch
  - A straight girder with an upward camber
answer: [A, B, C]
explanation: The axis of such a beam is curved when seen from above, so vertical loads twist it as well as bend it. An arch or a cambered girder is curved only in elevation, in the plane of its loads.
