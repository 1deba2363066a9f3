topic: influence-lines
level: 2
question: >-
  A beam is continuous over five equal spans, numbered from the left. Which spans should carry a uniform live load to
  make the sagging moment at the middle of span 2 as small as possible?
options:
  - "2 and 4"
  - "1, 3 and 5"
  - "1, 2 and 4"
  - All five
answer: B
explanation: >-
  Put a hinge at the section and give it a unit kink. The deflected shape is the influence line: positive over spans 2
  and 4, and negative over spans 1, 3 and 5. Loading only the negative parts gives the least moment.
