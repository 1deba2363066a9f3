topic: indeterminacy
level: 1
question: A plane truss has 9 members and 6 joints. What is its internal static indeterminacy?
options: ["0", "1", "2", "3"]
answer: A
explanation: A rigid plane truss needs $2j − 3$ members, which is 9 for 6 joints. This one has exactly 9, so none is redundant, provided that they are arranged to make it stable.
