"""Text to model: problem files, the expression grammar, and messages that point at the line."""
