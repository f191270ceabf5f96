import { holderName } from "@/lib/engine/labels";
import type { Holder } from "@/lib/engine/model";
import { compareText } from "@/lib/engine/text";
import { isActive } from "@/lib/engine/world";
import { compareNaturally } from "@/lib/listing/list-rows";
import type { Problem } from "@/lib/refusal";
import { findRecordIds } from "@/lib/store/find-records";
import type { Snapshot } from "@/lib/store/snapshot";
import { TARGET_KINDS, type CopyInput, type TargetKind } from "./copy-input";

const NOUNS: Record<TargetKind, string> = { people: "person", groups: "group", departments: "department" };

function select(input: CopyInput, kind: TargetKind, existing: readonly string[], problems: Problem[]): string[] {
  const { list, from, to } = input[kind];
  const refuse = (field: string, message: string): void => void problems.push({ path: [kind, field], message });
  if (input.way === "list") {
    const known = new Set(existing);
    for (const id of list) if (!known.has(id)) refuse("list", `There is no ${NOUNS[kind]} "${id}".`);
    return list;
  }
  if (!from && !to) return [];
  const ids = existing.filter((id) => (!from || compareText(from, id) <= 0) && (!to || compareText(id, to) <= 0));
  if (from && to && compareText(from, to) > 0) refuse("to", `The range is the wrong way round: ${to} comes before ${from}.`);
  else if (ids.length === 0) refuse("from", `No ${NOUNS[kind]} has an ID in this range.`);
  return ids;
}

/** The people and groups that a copy goes to, each once, by name. A department stands for its current employees. */
export async function findTargets(snapshot: Snapshot, input: CopyInput): Promise<{ targets: Holder[]; problems: Problem[] }> {
  const { world, day } = snapshot;
  const problems: Problem[] = [];
  const existing = {
    people: [...world.people.keys()],
    groups: [...world.groups.keys()],
    departments: await findRecordIds(snapshot, { type: "erp.department", where: true }),
  };
  const [people, groups, departments] = TARGET_KINDS.map((kind) => new Set(select(input, kind, existing[kind], problems)));
  for (const person of world.people.values())
    if (person.employee && isActive(person, day) && departments!.has(person.department ?? "")) people!.add(person.id);

  const targets: Holder[] = [
    ...[...groups!].sort().map((group) => ({ group })),
    ...[...people!].sort().map((person) => ({ person })),
  ];
  if (targets.length === 0 && problems.length === 0) {
    const message = departments!.size ? "No current employee works there." : "Choose at least one person, group or department.";
    problems.push({ path: [departments!.size ? "departments" : "people", input.way === "list" ? "list" : "from"], message });
  }
  return { targets: targets.sort((a, b) => compareNaturally(holderName(world, a), holderName(world, b))), problems };
}
