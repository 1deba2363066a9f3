"""Methods whose unknowns are the rotations and sways of joints."""
