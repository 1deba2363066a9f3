topic: cables
level: 2
printed: {BM@30: 68, SF@30: -0.8, BM@70: -72, SF@70: -1.2, max(T): 33.11, H: 30}
erratum:
  max(T): The working takes the simple beam's 14 kN reaction as the cable's vertical pull. The hangers load the cable evenly, so that pull is 4Hd/L = 12 kN.
problem:
  kind: suspension-bridge
  title: Three-hinged stiffening girder with two loads
  hinges: 3
  span: 100
  dip: 10
  loads:
    - {point: 10, at: 20}
    - {point: 10, at: 40}
  find: [BM@30, SF@30, BM@70, SF@70, max(T)]
