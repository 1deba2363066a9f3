topic: plastic
level: 2
reconstructed: true
printed: {M_ep: 11 fy b h^2/48}
problem:
  kind: section
  title: Rectangle yielded to a quarter of its depth from each face
  section: {shape: rectangle, b: b, d: h}
  fy: fy
  elastic_depth: h/2
  find: [M_ep]
