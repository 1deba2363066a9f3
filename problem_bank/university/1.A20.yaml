topic: matrix-methods
level: 1
question: A structure has a flexibility matrix and a stiffness matrix for the same coordinates. How are the two related?
answer: Each is the inverse of the other.
keywords: [[invers, identity, unit matrix]]
explanation: "Since $Δ = FP$ and $P = KΔ$, the product $KF$ is the identity matrix. The whole matrix is inverted: in general $k_{ij}$ is not the reciprocal of $f_{ij}$."
