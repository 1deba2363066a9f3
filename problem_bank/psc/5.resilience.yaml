topic: energy
level: 1
question: What is the name for the greatest strain energy that a unit volume of a material can store without passing its elastic limit?
options: [Modulus of resilience, Proof resilience, Modulus of toughness, Modulus of rigidity]
answer: A
explanation: The modulus of resilience is the area under the stress-strain line up to the elastic limit, $σ^2/2E$. Proof resilience is the same energy for the whole body. The modulus of toughness is the energy absorbed per unit volume up to fracture, most of which cannot be recovered.
