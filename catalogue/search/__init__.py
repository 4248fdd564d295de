"""Search, on a Tantivy index of reductions that is derived from the database."""
