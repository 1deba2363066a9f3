topic: slope-deflection
level: 2
question: A rigid joint Q can turn but not move. It is held by two members, each with a rotational stiffness of EI per metre, where E = 25 000 N/mm² and I = 8 × 10⁸ mm⁴. It also carries two 2 m overhangs. The left one has 2000 kN at its tip, and the right one has 1650 kN/m all along it. How far does Q turn?
options: [1.0° anticlockwise, 1.0° clockwise, 2.0° anticlockwise, 0.0175° anticlockwise]
answer: A
explanation: The overhangs add no stiffness. They apply 2000 × 2 = 4000 kN m anticlockwise and 1650 × 2 × 1 = 3300 kN m clockwise, a net 700 kN m anticlockwise. With EI = 20 000 kN m², the two members resist with 40 000 kN m per radian. So Q turns 700/40 000 = 0.0175 rad, which is 1.0°.
