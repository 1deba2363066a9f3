topic: plastic
level: 1
reconstructed: true
printed: {y_p: 20, y_c: 40}
problem:
  kind: section
  title: Elastic and plastic neutral axes of a T-section
  statement: >-
    A T-section has a flange 100 mm wide and 20 mm thick, on top of a web 20 mm thick and 100 mm deep. Find the depths
    from the top to its plastic and its elastic neutral axis.
  units: N mm
  section: {shape: stack, rectangles: [[100, 20], [20, 100]]}
  find: [y_p, y_c]
