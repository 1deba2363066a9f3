topic: matrix-methods
level: 1
question: What does the force-displacement relation of an element come from, besides the element's size and shape?
options:
  - The loads on the rest of the structure
  - The static indeterminacy of the structure
  - The reactions at the supports
  - The stress-strain law of its material
answer: D
explanation: It is the material's law applied to the whole element. For a bar, $σ = Eε$ with $σ = P/A$ and $ε = δ/L$ gives $P = AEδ/L$.
