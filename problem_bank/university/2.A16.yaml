topic: matrix-methods
level: 2
question: Which structures have a flexibility matrix?
options:
  - Only those that are stable and determinate
  - Only those that are stable and indeterminate
  - Stable ones, whether determinate or indeterminate
  - All of them, including unstable ones
answer: C
erratum: The notes say that the structure must be both stable and determinate. Only stability is needed; a determinate primary structure is just a convenience of the flexibility method.
explanation: Each column holds the displacements under a unit force, so the structure must be able to carry that force. An unstable one moves without limit. An indeterminate one has finite displacements, though they take more work to find.
