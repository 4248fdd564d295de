"""The write path. `writer.Writer` is the only code that changes records."""
