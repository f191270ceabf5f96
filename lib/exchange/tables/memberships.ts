import { groupsOf } from "@/lib/engine/world";
import { quoted } from "@/lib/files/refuse-file";
import { onlyOrganization } from "@/lib/records/own-organization";
import { OR_CREATE } from "./company-checker";
import type { IdentifiedRow } from "./identify-rows";
import { newIds } from "./new-ids";
import { ambiguity, RecordIndex } from "./record-index";
import type { TableImport } from "./table-kind";
import { allVisibleRecords } from "./visible-records";

/** Makes each person a member of just the groups in their cell, among those that the importer can see. */
export async function draftMemberships(work: TableImport, people: readonly IdentifiedRow[]): Promise<void> {
  const { world, draft, createMissing } = work;
  const index = new RecordIndex(await allVisibleRecords(work, "group"));
  const named = new Set(people.flatMap(({ values }) => values.groups!));
  const missing = createMissing ? [...named].filter((text) => index.meanings(text).length === 0) : [];
  const ids = await newIds(
    work,
    "group",
    missing.map((code) => ({ code, scope: "" })),
  );
  const added = new Map(missing.map((name, position) => [name, ids[position]!]));

  const changed = new Map<string, { line: number; members: Set<string> }>();
  function membersOf(group: string, line: number): Set<string> {
    if (!changed.has(group)) changed.set(group, { line, members: new Set(world.groups.get(group)?.members) });
    return changed.get(group)!.members;
  }
  for (const { id, line, values } of people) {
    const wanted = values.groups!.map((text) => {
      const found = index.meanings(text);
      if (found.length > 1) return draft.refuse(line, "groups", ambiguity(world.types.get("group")!, text, found));
      return found[0]?.id ?? added.get(text) ?? draft.refuse(line, "groups", `There is no group ${quoted(text)}. ${OR_CREATE}`);
    });
    const held = groupsOf(world, id).map((group) => group.id);
    for (const group of held) if (index.byId.has(group) && !wanted.includes(group)) membersOf(group, line).delete(id);
    for (const group of wanted) if (group !== undefined && !held.includes(group)) membersOf(group, line).add(id);
  }
  const organization = await onlyOrganization(work, world.types.get("group")!);
  const names = new Map([...added].map(([name, id]) => [id, { name, organization }]));
  for (const [id, { line, members }] of changed)
    draft.add("groups", { id, ...names.get(id), members: [...members] }, line, "groups");
}
