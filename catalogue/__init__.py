"""Values and records: what has been said, and of what."""
