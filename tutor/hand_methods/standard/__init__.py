"""Standard results: quoting them from the table, and superposing them."""
