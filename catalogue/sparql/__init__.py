"""SPARQL over the public catalogue: Oxigraph, on a derived store that follows the change log."""
