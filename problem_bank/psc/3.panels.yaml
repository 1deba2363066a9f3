topic: indeterminacy
level: 1
question: A parallel-chord truss rests on a pin and a roller. One panel has no diagonal and another has two, so that $m = 2j − 3$. What kind of truss is it?
options: [Stable and determinate, Internally unstable, Stable and indeterminate to one degree, Externally unstable]
answer: B
explanation: The open panel is four pinned bars, and cannot carry shear. The spare diagonal in another panel does nothing to brace it. The count is satisfied, but the truss is a mechanism.
