import { z } from "zod";
import { fieldLabel, humanize, listInWords, typeLabel, typePlural } from "@/lib/engine/labels";
import type { RecordType } from "@/lib/engine/model";
import { actionsOf, policyKindOf } from "@/lib/engine/plan";
import { mayEach, type Reading } from "@/lib/guard/authorize";
import { query } from "@/lib/guard/use-case";
import { recordsHref } from "@/lib/links";
import { compareNaturally } from "@/lib/listing/list-rows";
import type { Option, Row } from "@/lib/listing/listing";
import { isSame } from "@/lib/model/same";
import { tableHref } from "@/lib/privileges/links";
import { editedWorld } from "@/lib/store/state";
import { fieldRows } from "./field-rows";
import { findType, GOVERNORS, originOf } from "./find-type";
import { typeHref } from "./links";

/** A type, with the actions that a guard on it can name. */
export interface Target extends Option {
  actions: string[];
}

function tableRows({ world, state }: Reading, type: RecordType): Row[] {
  const edited = editedWorld(state).privilegeTables;
  return [...new Map([...world.privilegeTables, ...edited]).values()]
    .filter((table) => table.type === type.id)
    .map(({ id, label, rows }) => ({
      id,
      href: tableHref(id),
      cells: {
        name: label ?? id,
        actions: listInWords([...new Set(rows.flatMap(({ actions }) => actions))].map(humanize), "and", 8),
        status: isSame(world.privilegeTables.get(id), edited.get(id))
          ? { text: "Applied", tone: "good" }
          : { text: "Pending", tone: "warning" },
      },
    }));
}

export const showType = query({
  input: z.object({ id: z.string() }),
  needs: ["read", "console.settings"],
  async run({ id }, reading) {
    const { world, revision } = reading;
    const type = findType(world, id);
    const [mayChange, mayReadPolicy, mayWritePolicy, mayBrowse] = await mayEach(reading, [
      ["update", "console.settings"],
      ["read", "console.policy"],
      ["update", "console.policy"],
      [policyKindOf(type).readAction, id],
    ]);
    const types = [...world.types.values()].sort((a, b) => compareNaturally(typeLabel(a), typeLabel(b)));
    const actionsOn = (each: RecordType): string[] => (mayReadPolicy ? actionsOf(editedWorld(reading.state), each) : []);
    return {
      type: { id, label: typeLabel(type), plural: typePlural(type), stored: type.stored, governedBy: type.governedBy },
      origin: originOf(type),
      governor: GOVERNORS[type.governedBy],
      fields: fieldRows(world, type),
      actions: actionsOn(type),
      targets: types
        .filter(({ stored }) => stored)
        .map((each): Target => ({ value: each.id, label: typeLabel(each), note: each.id, actions: actionsOn(each) })),
      referrers: types.flatMap((each) =>
        Object.keys(each.fields)
          .filter((name) => each.fields[name]!.refers === id)
          .map((name) => ({ text: `${typeLabel(each)} (${fieldLabel(each, name)})`, href: typeHref(each.id) })),
      ),
      tables: mayReadPolicy ? tableRows(reading, type) : undefined,
      recordsHref: type.stored && mayBrowse ? recordsHref(id) : undefined,
      revision,
      mayChange,
      mayWritePolicy,
    };
  },
});

export const showNewType = query({ input: z.object({}), needs: ["update", "console.settings"], run: () => null });
