topic: indeterminacy
level: 1
question: >-
  Which statement about a statically determinate beam is true?
options:
  - A settlement stresses it, and it usually needs a larger section than a fixed beam of the same span and load
  - A settlement does not stress it, and it usually needs a smaller section than such a fixed beam
  - A settlement does not stress it, but it usually needs a larger section than such a fixed beam
  - A settlement stresses it, but it usually needs a smaller section than such a fixed beam
answer: C
explanation: >-
  A determinate structure follows a settlement, a change of temperature or a lack of fit freely, with no stress. The
  price is a larger moment. Under a uniform load, a simple span carries $wL^2/8$, while a fixed beam carries $wL^2/24$
  at midspan and $wL^2/12$ at its ends.
