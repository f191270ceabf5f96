const KINDS = ["administration", "authorization", "line", "permission", "person"];

/** Each may view the project P1 on that day only. The period stands on the kind of entry that they are named after. */
export const holdersOn = (day: string): string[] => KINDS.map((kind) => `${kind}-${day}`);

export function periodsOf(day: string): object {
  const [administration, authorization, line, permission, person] = holdersOn(day);
  const period = { from: day, to: day };
  const viewing = { kind: "role", process: "project", rules: [{ level: "view" }] };
  return {
    companies: [{ id: "100" }],
    records: [{ type: "erp.project", id: "P1", fields: { company: "100" } }],
    people: holdersOn(day).map((id) => ({ id, employee: true, ...(id === person && period) })),
    systemAdministration: [{ id: day, person: administration, kind: "support-user", access: "full", ...period }],
    permissions: [
      { id: "ALWAYS", ...viewing },
      { id: day, ...viewing, ...period },
    ],
    authorizations: [
      { person: authorization, permissions: ["ALWAYS"], ...period },
      { person: line, permissions: [{ id: "ALWAYS", ...period }] },
      { person: permission, permissions: [day] },
      { person, permissions: ["ALWAYS"] },
    ],
  };
}
