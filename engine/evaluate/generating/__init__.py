"""A checked program as Python source, over the same functions as the traced evaluator."""
