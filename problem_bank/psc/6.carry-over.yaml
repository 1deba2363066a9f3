topic: moment-distribution
level: 2
question: A moment turns one end of a uniform member. What is the carry-over factor when the far end is fixed, when it is pinned, and when it can slide across the member but not turn?
options: ["1/2, 0 and 1", "1/2, 0 and −1", "1, 1/2 and 0", "−1/2, 0 and −1"]
answer: B
explanation: A fixed far end takes $2EIθ/L$ when the near end takes $4EIθ/L$. A pin takes no moment. A sliding end allows no shear, so the two end moments must be equal and opposite.
