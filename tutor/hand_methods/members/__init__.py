"""Sections, and the short problems that rest on them: columns, eccentric loads and dams."""
