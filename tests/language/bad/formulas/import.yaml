rules:
  x: {formula: "__import__('os')"}

# expect forbidden at line 2: __import__
