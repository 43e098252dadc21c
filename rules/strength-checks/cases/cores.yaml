building:
  design_strength: 18
cases:
  - name: six cores that average just 13.5
    with: {cores: [&low {storey: 1, strength: 13}, *low, *low, &high {storey: 1, strength: 14}, *high, *high]}
    expect: {core_mean: {1: 13.5}}
    findings: [concrete_in_scope]
    no_findings: [weak_cores_followed_up]
  - name: too few cores to tell
    with: {cores: [*low, *low, *high]}
    findings: [weak_cores_followed_up]
    no_findings: [concrete_in_scope]
  - name: within the standard, but under the design strength
    with: {cores: [*high, *high, *high]}
    findings: [cores_reach_design_strength]
    no_findings: [concrete_in_scope, weak_cores_followed_up]
