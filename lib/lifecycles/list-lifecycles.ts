import { z } from "zod";
import { labelOf } from "@/lib/engine/lifecycles/words";
import { may } from "@/lib/guard/authorize";
import { defineListing } from "@/lib/listing/define-listing";
import { listRows } from "@/lib/listing/list-rows";
import type { Column } from "@/lib/listing/listing";
import { entriesWithStatus } from "@/lib/policy/show-entry";
import { countObjects } from "./count-objects";
import { lifecycleHref } from "./links";

const COLUMNS: Column[] = [
  { id: "name", label: "Lifecycle", sortable: true },
  { id: "states", label: "States", look: "prose" },
  { id: "locking", label: "Locking" },
  { id: "objects", label: "Objects", look: "number", sortable: true },
  { id: "status", label: "Status", sortable: true },
  { id: "id", label: "ID", look: "code", hidden: true },
];

export const listLifecycles = defineListing({
  input: z.object({}),
  needs: ["read", "console.policy"],
  async run(_input, query, reading) {
    const count = await countObjects(reading);
    const rows = entriesWithStatus(reading, "lifecycles").map(({ key: id, entry, status }) => ({
      id,
      href: lifecycleHref(id),
      cells: {
        ...{ id, name: labelOf(entry), objects: count(id), status },
        states: entry.states.map(labelOf).join(" → "),
        locking: entry.enforceLocking ? "Enforced" : "Optional",
      },
    }));
    return {
      title: "Lifecycles",
      listing: listRows(COLUMNS, rows, query),
      mayChange: await may(reading, ["update", "console.policy"]),
    };
  },
});
