"""Common mistakes, each as a way of solving the problem wrongly."""
