rules:
  x: {formula: base() * 2}

# expect bad-call at line 2: displaces
