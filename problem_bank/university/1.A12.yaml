topic: matrix-methods
level: 1
question: The flexibility method is called the force method, after its unknowns. It has a third name, after the condition that its equations express. What is that condition?
answer: Compatibility of displacements.
keywords: [[compatib, consistent deformation, consistent displacement, continuity]]
explanation: The effects of the loads and of the redundant forces are added together. Each equation then says that the displacement at one release must match the real structure, so it is also called the compatibility method.
