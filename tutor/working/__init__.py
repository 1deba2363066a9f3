"""The record of a solution: formulas, named values and steps, and the recorder that methods write to."""
