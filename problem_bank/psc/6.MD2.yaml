topic: moment-distribution
level: 2
question: A frame that cannot sway has members AB, BC, CD and CE, with A, D and E fixed. The distribution factors are 1/3 for BA, 2/3 for BC, 0.4 for CB, 0.4 for CE and 0.2 for CD. The fixed-end moments, clockwise positive, are −10 and 10 kN m on AB, and −13.33 and 13.33 kN m on BC. CD and CE carry no load. To the nearest kN m, what are the final moments $M_{BA}$, $M_{CB}$ and $M_{EC}$?
options: ["11, 8 and −5", "12, 9 and −6", "12, 9 and −3", "10, 13 and 0"]
answer: C
explanation: B is out of balance by −3.33 and C by 13.33 kN m. The first balance adds 1.11 to BA, 2.22 to BC, −5.33 to CB and CE, and −2.67 to CD. Carrying over halves and balancing again leads to $M_{BA}$ = 12.14, $M_{CB}$ = 9.29, $M_{CE}$ = −6.19 and $M_{CD}$ = −3.10 kN m. The fixed end E takes half of $M_{CE}$, which is −3.10 kN m.
