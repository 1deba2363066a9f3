"""Each kind of problem put into words, with its figure and its sign convention."""
