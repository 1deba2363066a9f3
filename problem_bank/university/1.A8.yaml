topic: energy
level: 1
question: Which of these methods can find the deflection of a joint of a perfect pin-jointed frame?
options:
  - The slope-deflection method
  - Castigliano's theorem, from the strain energy
  - The three-moment equation
  - The unit load method, from virtual work
answer: [B, D]
erratum: The notes also list the slope-deflection method. It is for members that bend and ignores changes of length, so it cannot give the deflection of a truss.
explanation: The bars of a truss only stretch or shorten. Virtual work and strain energy both add up those changes, and give $Δ = ΣPkL/AE$. The other two methods deal with bending, which these bars do not have.
