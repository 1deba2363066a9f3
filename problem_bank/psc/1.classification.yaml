topic: basics
level: 1
question: Structures are classed by shape as skeletal, surface or solid. Which of these are surface structures?
options: [A floor slab, A building frame, A load-bearing wall, A massive machine foundation]
answer: [A, C]
explanation: A surface structure is large in two directions and thin in the third, like a slab or a wall. A frame is skeletal, because each member is long in one direction only. A massive foundation is solid, with all three sizes alike.
