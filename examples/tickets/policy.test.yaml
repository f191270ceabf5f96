bundle: policy.yaml
at: 2026-06-01
tests:
  - name: Agents close the tickets of their team
    check: ana close ticket T1
    fields: { team: hardware }
    expect: allowed
  - name: Nobody closes a costly ticket
    who: close ticket T2
    fields: { team: hardware, cost: 1400 }
    expect: []
  - name: Ben loses his tickets when he leaves
    who: read ticket T1
    fields: { owner: ben, team: hardware }
    at: 2026-07-01
    expect: [ana]
