topic: plastic
level: 2
question: >-
  A two-span beam ABC is simply supported at A and C, and has the plastic moment $M_p$ throughout. Span AB has length
  $L$ and a central load $W$. At what load does AB form a mechanism?
options:
  - $4M_p/L$
  - $8M_p/L$
  - $11.66M_p/L$
  - $6M_p/L$
answer: D
explanation: >-
  AB fails like a propped cantilever. The hinge under the load turns through $2θ$ and that at B through $θ$, so $WLθ/2
  = 3M_pθ$. Any load on BC needs a mechanism of its own, and the lower collapse load governs.
erratum: >-
  The workbook skips span BC because its load is off centre. That is not safe in general: an end span is weakest with
  its load 0.414L from the outer support, where it collapses at 5.83Mp/L.
