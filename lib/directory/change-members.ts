import { z } from "zod";
import { writeForm } from "@/lib/editing/write-form";
import { nameOf, valuesOf } from "@/lib/engine/entity";
import { listInWords, personName } from "@/lib/engine/labels";
import { reachOf } from "@/lib/guard/authorize";
import { command, query, type Change, type Reading } from "@/lib/guard/use-case";
import { code, setOf } from "@/lib/model/values";
import { findOptions, typedText } from "@/lib/records/search-options";
import { findVisible, storedType } from "@/lib/records/stored-type";
import { passedOverIn } from "./holder-links";

/** Only the difference is posted, so two people who change one group at once undo nothing of each other's. */
const membership = z.object({
  group: z.string().min(1, "Choose a group."),
  members: setOf(code).refine((ids) => ids.length > 0, "Choose at least one person."),
});

async function openGroup({ before, actor }: Change, id: string): Promise<{ name: string; current: Set<string> }> {
  const group = await findVisible({ ...before, actor }, storedType(before.world, "group"), id);
  return { name: nameOf(group), current: new Set(valuesOf(group, "members")) };
}

const saveMembers = (change: Change, id: string, members: Iterable<string>): Promise<unknown> =>
  writeForm(change, { mode: "merge", groups: [{ id, members: [...members] }] });

const namesOf = ({ world }: Reading, ids: readonly string[]): string =>
  listInWords(
    ids.map((person) => personName(world, person)),
    "and",
  );

export const addMembers = command({
  action: "group.add-members",
  input: membership,
  needs: ["update", "group"],
  async run({ group, members }, change) {
    const { name, current } = await openGroup(change, group);
    const added = members.filter((id) => !current.has(id));
    await saveMembers(change, group, [...current, ...added]);
    const passedOver = listInWords(await passedOverIn(change, group, added), "and");
    return {
      result: {
        warning: passedOver ? `Only employees get data permissions, so ${name} gives none to ${passedOver}.` : undefined,
      },
      summary: added.length ? `Added ${namesOf(change, added)} to group ${name}` : null,
      details: { group, people: added },
    };
  },
});

export const removeMembers = command({
  action: "group.remove-members",
  input: membership,
  needs: ["update", "group"],
  async run({ group, members }, change) {
    const { name, current } = await openGroup(change, group);
    const removed = members.filter((id) => current.delete(id));
    await saveMembers(change, group, current);
    return {
      result: undefined,
      summary: removed.length ? `Removed ${namesOf(change, removed)} from group ${name}` : null,
      details: { group, people: removed },
    };
  },
});

/** The groups whose members the actor may change. */
export const searchGroups = query({
  input: typedText,
  needs: ["update", "group"],
  run: async (text, reading) => findOptions(reading, "group", await reachOf(reading, "update", "group"), text),
});
