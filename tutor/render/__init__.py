"""A worked solution as text, JSON, Markdown or HTML."""
