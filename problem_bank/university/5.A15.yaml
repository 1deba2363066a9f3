topic: finite-elements
level: 2
question: A long body is in plane strain in the x-y plane. Which of these are zero in general?
options:
  - The normal stress along z
  - The normal strain along z
  - The shear strain $γ_{xy}$
  - The shear strains $γ_{xz}$ and $γ_{yz}$
answer: [B, D]
explanation: In plane strain, as in a long dam, all deformation lies in the cross-section. Preventing strain along the length takes a stress $σ_z = ν(σ_x + σ_y)$. That stress is zero in plane stress, as in a thin plate.
