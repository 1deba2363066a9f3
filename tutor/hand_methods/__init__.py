"""The hand methods: one to a module, in folders by family."""
