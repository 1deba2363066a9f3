topic: indeterminacy
level: 1
options: ["1", "2", "3", "4"]
printed: {Ds_vertical: 2}
problem:
  kind: beam
  title: Indeterminacy of a fixed beam under vertical load
  statement: A beam AB is fixed at both ends and carries only vertical loads. Find its degree of static indeterminacy.
  joints: {A: 0, B: L}
  supports: {A: fixed, B: fixed}
  method: indeterminacy
  find: [Ds_vertical]
