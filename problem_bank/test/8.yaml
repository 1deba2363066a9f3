topic: influence-lines
level: 1
question: >-
  Section C of a simple beam of span $L$ is $a$ from the left support and $b$ from the right. What is the influence
  line for the shear at C?
options:
  - A triangle with a peak of $ab/L$ at C
  - One straight line, from 1 at the left support to zero at the right
  - Two parallel lines from zero at the supports, reaching $−a/L$ just left of C and $b/L$ just right of it
  - A constant $−a/L$ left of C, and a constant $b/L$ right of it
answer: C
explanation: >-
  With the unit load at $x$ left of C, the shear is minus the right reaction, $−x/L$. With the load right of C, it is
  the left reaction, $(L − x)/L$. Both lines have the same slope, and the jump at C is 1.
