"""Real processes: crashes, backups, several nodes."""
