topic: trusses
level: 1
question: >-
  In a truss, joint S is unloaded and joins just two members, at an angle. Joint T joins two members at an angle, and
  its load acts along one of them. Joints X and V are unloaded, and each joins three members, two of them in line. No
  member runs between any two of these joints. How many members do these four joints show to have no force?
options:
  - "4"
  - "5"
  - "6"
  - None of these
answer: B
printed: B
explanation: >-
  Both members at S have no force. At each of T, X and V, three forces meet and two of them are in line, so the third
  is zero. That makes 2 + 3 = 5.
