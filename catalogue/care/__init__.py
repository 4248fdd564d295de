"""Care of the data: backing up, restoring, upgrading and checking."""
