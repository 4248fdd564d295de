"""The parts that agents play: read out of names, and gathered into careers."""
