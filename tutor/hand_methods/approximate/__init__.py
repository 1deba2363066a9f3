"""Methods that assume a shape: Rayleigh-Ritz."""
