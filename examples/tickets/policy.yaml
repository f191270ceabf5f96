# The tickets stay in the application's own database. Ambit holds only the people and the policy.
ambit: 1
types:
  - id: ticket
    stored: false
    fields: { owner: {}, team: {}, cost: { as: number } }
roles: [{ id: agent }]
people:
  - { id: ana, roles: [agent], fields: { team: hardware } }
  - { id: ben, to: 2026-06-30 }
privilegeTables:
  - id: tickets
    type: ticket
    rows:
      - { actions: [read], when: { field: owner, in: { person: id } } }
      - { roles: [agent], actions: [read, close], when: { field: team, in: { person: team } } }
      - { effect: deny, actions: [close], when: { field: cost, from: 1000 } }
