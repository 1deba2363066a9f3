topic: indeterminacy
level: 1
question: A beam has five reaction components and an internal hinge that joins two members. What is its degree of static indeterminacy under general loading?
options: ["1", "2", "3", "0"]
answer: A
explanation: Three equations of equilibrium leave 5 − 3 = 2 reactions. A hinge that joins n members gives n − 1 more equations, here one. The degree is 2 − 1 = 1.
