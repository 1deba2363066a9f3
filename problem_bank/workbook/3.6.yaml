topic: trusses
level: 1
question: >-
  A truss rests at D on a roller, whose reaction is 5 kN upward. The only members at D are the vertical post DC above
  it and the horizontal chord DE, and no load acts at D. What forces do they carry?
options:
  - 5 kN tension in DC, and none in DE
  - 5 kN compression in DC, and none in DE
  - None in DC, and 5 kN tension in DE
  - 5 kN compression in DC, and 5 kN tension in DE
answer: B
explanation: >-
  The post is in line with the reaction, and pushes down on D with 5 kN, so it is in compression. A roller gives no
  horizontal force, so nothing could balance a force in DE.
