topic: matrix-methods
level: 1
question: How do local and global coordinates differ?
options:
  - Global ones follow each member's own axes; local ones serve the whole structure
  - Local ones follow each member's own axes; global ones serve the whole structure
  - Local ones measure rotations; global ones measure translations
  - Local ones are at the supports; global ones are at the free joints
answer: B
explanation: A member's matrix is simplest along and across its own axis. It is turned into the global, or system, axes so that the members meeting at a joint can be added together.
