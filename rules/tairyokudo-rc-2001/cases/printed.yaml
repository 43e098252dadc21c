# The model schools of manual 7.2, with the figures of 表7.2.
cases:
  - name: model 3
    building: cases/buildings/model-03.yaml
    expect: {structural: 85, soundness: 71, location: 0.88, score: 5311, dangerous: false}
    warnings: []
  - name: model 4
    building: cases/buildings/model-04.yaml
    expect: {structural: 65, soundness: 54, location: 0.88, score: 3089, dangerous: true}
  - name: model 8
    building: cases/buildings/model-08.yaml
    expect: {structural: 100, soundness: 46, location: 0.93, score: 4278, dangerous: true}
    warnings: []
  - name: model 10
    building: cases/buildings/model-10.yaml
    expect: {structural: 97, soundness: 52, location: 0.89, score: 4489, dangerous: true}
    warnings: []
  - name: model 9, whose printed A of 100 does not come out
    building: cases/buildings/model-09.yaml
    working: >-
      The form prints q = 0.938, which is 0.9 × 0.75 × 1.39 with no cap. Capped as on the other forms, q is
      0.9 × 0.75 = 0.675, which grades 0.88, and A = 44 + 10 + 20 + 20.
    expect: {q: {1: ~0.675}, q_grade: 0.88, structural: 94, location: 0.90}
