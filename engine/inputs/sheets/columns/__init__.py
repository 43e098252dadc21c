"""The third stage: the columns of each table, matched to inputs."""
