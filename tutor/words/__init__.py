"""Reading a question in words, with a grammar of the subject's phrases. `reader.py` has the steps."""
