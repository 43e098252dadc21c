id: steps-and-roots
version: '1'
results: [down, nearest, thirds, decades]
inputs: {n: {}}
rules:
  down: {formula: n, round: {to: 0.05, mode: down}}
  nearest: {formula: n, round: {to: 25}}
  thirds: {formula: n, round: {to: 1/3, mode: ceiling}}
  decades: {formula: log10(n)}
  root: {formula: sqrt(n)}
  meets: {formula: root * root >= n and root * root <= n and root * root - n == 0}
  whole: {formula: floor(sqrt(n + 1) ** 2)}
  rounded_down: {formula: root * root, round: {places: 0, mode: down}}
  alike: {formula: sqrt(4 * n) == 2 * root and exp(ln(n)) == n and sin(45) ** 2 >= 0.5}
  banded: {table: {of: root * root, rows: [{under: 2, value: 0}, {from: 2, value: 1}]}}
