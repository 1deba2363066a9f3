"""The force methods: release the redundants, then make the structure fit again."""
