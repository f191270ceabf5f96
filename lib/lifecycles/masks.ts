import { z } from "zod";
import { deleteEntry, saveEntry } from "@/lib/editing/change-entry";
import { startedFrom } from "@/lib/editing/refuse-stale";
import { personName } from "@/lib/engine/labels";
import { accessesFor } from "@/lib/engine/lifecycles/accesses";
import { maskKey } from "@/lib/engine/lifecycles/model";
import { accessesInWords } from "@/lib/engine/lifecycles/words";
import { may } from "@/lib/guard/authorize";
import { command, query } from "@/lib/guard/use-case";
import { defineListing } from "@/lib/listing/define-listing";
import { listRows } from "@/lib/listing/list-rows";
import type { Column } from "@/lib/listing/listing";
import { accessList } from "@/lib/model/lifecycles";
import { code } from "@/lib/model/values";
import { entriesWithStatus, entryParameters, findEntry } from "@/lib/policy/show-entry";
import { maskHref } from "./links";

const COLUMNS: Column[] = [
  { id: "person", label: "Person", sortable: true },
  { id: "accesses", label: "At most", look: "prose", filter: "text" },
  { id: "status", label: "Status", sortable: true },
];

export const listMasks = defineListing({
  input: z.object({}),
  needs: ["read", "console.policy"],
  async run(_input, query, reading) {
    const rows = entriesWithStatus(reading, "masks").map(({ entry: { person, accesses }, status }) => ({
      id: person,
      href: maskHref(person),
      cells: { person: { text: personName(reading.world, person), note: person }, accesses: accessesInWords(accesses), status },
    }));
    return {
      title: "Person Masks",
      listing: listRows(COLUMNS, rows, query),
      mayChange: await may(reading, ["update", "console.policy"]),
    };
  },
});

export const showMask = query({
  input: entryParameters,
  needs: ["read", "console.policy"],
  async run({ id, at }, reading) {
    const { entry, world, standing } = await findEntry(reading, "masks", maskKey(id), at);
    return { mask: entry, name: personName(world, id), standing };
  },
});

/** A new mask caps nothing until something is taken out of it. */
export const showNewMask = query({
  input: z.object({}),
  needs: ["update", "console.policy"],
  run: () => ({ person: "", accesses: accessesFor("mask") }),
});

export const saveMask = command({
  action: "mask.save",
  input: z.object({ person: code, accesses: accessList, startedFrom: startedFrom.optional() }),
  needs: ["update", "console.policy"],
  run: async ({ person, accesses, startedFrom: revision }, change) => ({
    ...(await saveEntry(change, "masks", { person }, { accesses }, revision)),
    result: maskHref(person),
  }),
});

export const deleteMask = command({
  action: "mask.delete",
  input: z.object({ person: code, startedFrom }),
  needs: ["update", "console.policy"],
  run: ({ person, startedFrom: revision }, change) => deleteEntry(change, "masks", { person }, revision),
});
