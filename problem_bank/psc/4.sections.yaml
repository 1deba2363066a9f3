topic: trusses
level: 1
question: In the method of sections for a plane truss, how many members of unknown force can one cut cross, if all are to be found from it?
answer: Three, provided that they are not all parallel and do not all meet at a point.
keywords: [[three, "3"]]
explanation: The part that is cut off has three equations of equilibrium. A single joint has only two, which is why the method of joints allows two unknowns at a time.
