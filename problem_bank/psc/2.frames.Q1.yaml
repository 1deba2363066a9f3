topic: indeterminacy
level: 2
question: A three-storey plane frame with upright columns and level beams has 13 rigid joints above its feet. One foot is pinned, one is on a roller and the rest are fixed. Every column runs down to a foot, and each floor sways as one. What is its kinematic indeterminacy with extensible members, and with inextensible ones?
options: [39 and 16, 42 and 16, 39 and 19, 42 and 19]
answer: D
explanation: The pin can turn, and the roller can turn and slide, so the feet have 3 freedoms. With extensible members each joint has three more, giving 39 + 3 = 42. With inextensible members there remain 13 rotations, 3 sways and the 3 freedoms of the feet, which is 19.
