"""What a user should know beside the figures: failed checks, unlikely values, missing rows and assumptions."""
