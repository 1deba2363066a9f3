topic: trusses
level: 1
question: For which structures is the method of tension coefficients used?
options:
  - Rigid-jointed frames that sway
  - Continuous beams on sinking supports
  - Two-hinged and fixed arches
  - Pin-jointed trusses, in a plane or in space
answer: D
explanation: A tension coefficient is a bar's tension divided by its length. Multiplied by the bar's projection on an axis, it gives the force along that axis. This needs members with axial force only, and helps most in three dimensions.
