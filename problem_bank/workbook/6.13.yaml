topic: moment-distribution
level: 1
question: >-
  A uniform frame member is 4 m long. Its ends are held against rotation while one moves a distance $δ$ across the
  member, relative to the other. How large is the moment at each end?
options:
  - $3EIδ/16$
  - $6EIδ/16$
  - $12EIδ/64$
  - $6EIδ/4$
answer: B
explanation: >-
  Each end moment is $6EIδ/L^2$, with $L$ = 4 m. The moment $3EIδ/L^2$ is for a member with one end pinned, and
  $12EIδ/L^3$ is the shear.
