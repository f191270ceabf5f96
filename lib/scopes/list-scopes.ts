import { z } from "zod";
import { may } from "@/lib/guard/authorize";
import { defineListing } from "@/lib/listing/define-listing";
import { compareNaturally, filterOf, listRows } from "@/lib/listing/list-rows";
import type { Column } from "@/lib/listing/listing";
import { scopeHref } from "@/lib/privileges/links";
import { editedWorld } from "@/lib/store/state";
import { standingOf } from "./scope-standing";
import { usesOfScope } from "./scope-uses";
import { meaningOf, usesInWords } from "./scope-words";

const COLUMNS: Column[] = [
  { id: "label", label: "Label", sortable: true },
  { id: "meaning", label: "Holds when", look: "prose" },
  { id: "uses", label: "Used by" },
  { id: "standing", label: "Status", filter: filterOf(["As shipped", "Edited", "Your own", "Pending", "Removal pending"]) },
  { id: "id", label: "Code", look: "code", sortable: true, hidden: true },
];

export const listScopes = defineListing({
  input: z.object({}),
  needs: ["read", "console.policy"],
  async run(_input, query, reading) {
    const [applied, edited] = [reading.world, editedWorld(reading.state)];
    const rows = [...new Map([...edited.scopes, ...applied.scopes]).values()]
      .map((scope) => {
        const { id, label = id } = scope;
        const meaning = meaningOf(applied.scopes.has(id) ? applied : edited, scope);
        const uses = usesInWords(usesOfScope(edited, id)) || "Nothing";
        return { id, href: scopeHref(id), cells: { label, id, meaning, uses, standing: standingOf({ applied, edited }, id) } };
      })
      .sort((a, b) => compareNaturally(a.cells.label, b.cells.label) || compareNaturally(a.id, b.id));
    return {
      title: "Scopes",
      listing: listRows(COLUMNS, rows, query),
      mayChange: await may(reading, ["update", "console.policy"]),
    };
  },
});
