"""Methods that assume a shape: finite elements and Rayleigh-Ritz."""
