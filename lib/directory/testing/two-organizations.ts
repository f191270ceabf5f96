const user = (id: string, name: string, organization: string, ...roles: string[]) => ({
  ...{ id, name, organization },
  email: `${id}@${organization.toLowerCase()}.example`,
  roles: [...roles, "selfadmin"],
});

const record = (type: string, id: string, code: string, name: string, fields: object) => ({
  type: `b2b.${type}`,
  id,
  code,
  name,
  fields,
});

const [acme, bolt] = [{ organization: "ACME" }, { organization: "BOLT" }];

/**
 * Acme, as the tests see the world, and Bolt, which offers it one approval matrix. All else of Bolt's, and all of the third
 * organization's, has "secret" in its id, code or name.
 */
export const twoOrganizations = {
  organizations: [
    { id: "ACME", name: "Acme Tools" },
    { id: "BOLT", name: "Bolt Works", fields: { taxNumber: "secret-tax" } },
    { id: "secret-third", name: "Secret Third" },
  ],
  people: [
    user("olga", "Olga Admin", "ACME", "orgadmin"),
    user("uma", "Uma User", "ACME"),
    user("pat", "Pat Peer", "ACME"),
    user("secret-admin", "Secret Admin", "BOLT", "orgadmin"),
    { ...user("secret-user", "Secret User", "BOLT"), from: "2020-02-02" },
    { id: "root", name: "Root Super", email: "root@example.com", roles: ["superadmin"] },
  ],
  groups: [
    { id: "team", name: "Team", ...acme, manager: "uma", members: ["pat", "secret-user"] },
    { id: "secret-group", name: "Secret group", ...bolt, members: ["secret-user", "pat"] },
  ],
  records: [
    record("organizational-unit", "acme-hq", "HQ", "Head office", { ...acme, manager: "uma" }),
    record("organizational-unit", "secret-unit", "HQ", "Secret unit", { ...bolt, manager: "pat" }),
    record("location", "acme-dock", "DOCK", "Acme dock", acme),
    record("location", "secret-location", "YARD", "Secret yard", bolt),
    record("accounting-code-value", "secret-value", "4410", "Secret account", bolt),
    record("business-rule", "secret-rule", "LANG", "Secret language", { ...bolt, owner: "secret-user", kind: "preference" }),
    record("payment-term", "net14", "NET14", "Two weeks", {}),
    record("approval-matrix", "joint", "JOINT", "Joint projects", { ...bolt, createdFor: ["ACME", "secret-third"] }),
    record("approval-matrix", "secret-matrix", "OWN", "Secret matrix", { ...bolt, createdFor: ["secret-third"] }),
    record("approval-model", "line", "LINE", "Up the line", { organizations: ["ACME", "secret-third"] }),
  ],
};
