"""Practice: questions, hints, progress, mock tests and worksheets."""
