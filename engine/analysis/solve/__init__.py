"""What it would take to change a result, and what an unfinished survey can still come to."""
