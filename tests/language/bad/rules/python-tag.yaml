rules:
  x: !!python/object/apply:os.getcwd []

# expect syntax at line 2: tag
