topic: arches
level: 2
question: >-
  A loaded three-hinged arch is warmed uniformly. What happens to its crown and its horizontal thrust?
options:
  - The crown rises and the thrust increases
  - The crown falls and the thrust increases
  - The crown stays in place and the thrust increases
  - The crown rises and the thrust decreases slightly
answer: D
explanation: >-
  The ribs lengthen and turn freely at the hinges, so the crown rises and the warming itself causes no stress. The
  thrust from the loads is inversely proportional to the rise, so $ΔH/H = −Δh/h$.
