topic: cables
level: 2
printed: {SF@40: -7.5, H: 37.5}
problem:
  kind: suspension-bridge
  title: Shear in a three-hinged stiffening girder
  statement: >-
    A suspension bridge of span 80 m has level towers, a cable with a central dip of 8 m, and a three-hinged stiffening
    girder AB. The girder carries 20 kN at 30 m from A. Find its shear force at midspan. Then find the shear at each
    end and on each side of the load, and sketch the shear force diagram.
  hinges: 3
  span: 80
  dip: 8
  loads: [{point: 20, at: 30}]
  find: [SF@40, SF@0, SF_left@30, SF@30, SF@80]
