"""How indeterminate a structure is, and whether it stands up."""
