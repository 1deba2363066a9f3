topic: cables
level: 2
printed: {area: 949.1 mm^2, max(T): 569.46, H: 421.87, V_A: 382.5, V_B: 67.5}
erratum:
  area, max(T), H, V_A, V_B: >-
    The working takes the roadway's 15 m width as a loaded length next to A, and hangs those 450 kN on one cable. The
    load covers all 50 m of the span, and two cables share it.
problem:
  kind: cable
  title: Area of the cables of a bridge
  statement: >-
    Two cables of span 50 m and central dip 4 m carry a roadway 15 m wide. The whole load, with self-weight, is 30 kN
    per metre of span, so each cable takes 15 kN/m. Find the area that each needs if its stress may not pass 600 MPa,
    and its greatest tension.
  span: 50
  dip: 4
  loads: [{udl: 15}]
  allowable_stress: 600 MPa
  find: [area, max(T)]
