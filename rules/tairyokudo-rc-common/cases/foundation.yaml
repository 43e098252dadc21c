# The foundation type index u of 3.2.2 ③.
building: cases/buildings/sound.yaml
cases:
  - name: timber pile
    with: {foundation: timber_pile}
    expect: {pile_factor: 0.8}
  - name: RC pile
    with: {foundation: rc_pile}
    expect: {pile_factor: 0.9}
  - name: other pile
    with: {foundation: other_pile}
    expect: {pile_factor: 1.0}
  - name: spread
    with: {foundation: spread}
    expect: {pile_factor: 1.0}
  - name: unknown
    with: {foundation: 不明}
    expect: {pile_factor: 1.0}
