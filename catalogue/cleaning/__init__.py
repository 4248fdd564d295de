"""Finding what is wrong with many records, and mending it in one batch."""
