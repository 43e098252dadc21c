# The model schools of manual 7.2, with the figures of 表7.2.
cases:
  - name: model 1
    building: cases/buildings/model-01.yaml
    expect: {structural: 55, soundness: 51, location: 0.94, score: 2637, dangerous: true}
  - name: model 3
    building: cases/buildings/model-03.yaml
    expect: {structural: 100, soundness: 64, location: 0.90, score: 5760, dangerous: false}
    warnings: []
  - name: model 4
    building: cases/buildings/model-04.yaml
    working: The printed 2525 follows from σ = 12.9. The four legible cores average 12.875, which gives 55 × 50 × 0.90.
    expect: {structural: 55, soundness: 50, location: 0.90, score: 2475}
    findings: [six_cores_for_low_strength]
  - name: model 4 with the printed σ
    building: cases/buildings/model-04.yaml
    assume: {sigma: 12.9}
    expect: {score: 2525}
  - name: model 8
    building: cases/buildings/model-08.yaml
    expect: {structural: 94, soundness: 49, location: 0.94, score: 4330, threshold: 4500, dangerous: true}
    warnings: []
  - name: model 10
    building: cases/buildings/model-10.yaml
    expect: {structural: 100, soundness: 51, location: 0.91, score: 4641, dangerous: false}
    warnings: []
