"""The last stage: the rows of every table, gathered into buildings."""
