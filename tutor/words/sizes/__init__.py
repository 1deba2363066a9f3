"""The kinds of problem that are a list of sizes, such as a column or a shaft. Start at `kinds`."""
