inputs: {n: {}}
checks:
  c: {require: n > 1, message: Too small., doubt: always}

# expect wrong-kind at line 3: names an input
