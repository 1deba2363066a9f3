topic: cables
level: 2
printed: {BM@62.5: 7875, SF@62.5: -168, BM@187.5: -2625, SF@187.5: 0, max(T): 452.32, H: 420, w_e: 1.344}
problem:
  kind: suspension-bridge
  title: Two stiffening girders sharing four loads
  hinges: 3
  span: 250
  dip: 25
  girders: 2
  loads:
    - {point: 300, at: 20}
    - {point: 300, at: 30}
    - {point: 300, at: 40}
    - {point: 300, at: 50}
  find: [BM@62.5, SF@62.5, BM@187.5, SF@187.5, max(T)]
