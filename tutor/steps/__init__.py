"""What a person does in many methods, written once. The method families import these, and never one another."""
