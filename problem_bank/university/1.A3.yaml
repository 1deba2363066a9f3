topic: indeterminacy
level: 1
question: A rigid-jointed plane frame has $c$ closed loops, counting those that the ground closes. It has $n$ releases, counting those at supports that are not fixed. What is its degree of static indeterminacy?
options:
  - $3c − n$
  - $3c + n$
  - $6c − n$
  - $3(c − n)$
answer: A
explanation: "A cut through a loop exposes three unknowns: axial force, shear and moment. Each release makes one of them known. A portal on two pins has one loop and two releases, so its degree is 3 − 2 = 1."
