import { z } from "zod";
import { capitalize } from "@/lib/engine/labels";
import { RULE_SUBJECTS } from "@/lib/engine/lifecycles/model";
import { may } from "@/lib/guard/authorize";
import { defineListing } from "@/lib/listing/define-listing";
import { filterOf, listRows } from "@/lib/listing/list-rows";
import type { Column } from "@/lib/listing/listing";
import { accessEntryInWords } from "@/lib/policy/describe-lifecycles";
import { entriesWithStatus } from "@/lib/policy/show-entry";
import { editedWorld } from "@/lib/store/state";
import { accessRuleHref } from "./links";

const COLUMNS: Column[] = [
  { id: "name", label: "Name", sortable: true },
  { id: "on", label: "Governs", sortable: true, filter: filterOf(RULE_SUBJECTS.map(capitalize)) },
  { id: "entries", label: "Entries", look: "lines" },
  { id: "status", label: "Status", sortable: true },
];

export const listAccessRules = defineListing({
  input: z.object({}),
  needs: ["read", "console.policy"],
  async run(_input, query, reading) {
    const world = editedWorld(reading.state);
    const rows = entriesWithStatus(reading, "accessRules").map(({ key, entry: rule, status }) => ({
      id: key,
      href: accessRuleHref(rule),
      cells: {
        ...{ name: rule.name, on: capitalize(rule.on), status },
        entries: rule.entries.length ? rule.entries.map((entry) => accessEntryInWords(world, entry)) : "Nobody",
      },
    }));
    return {
      title: "Access Rules",
      listing: listRows(COLUMNS, rows, query),
      mayChange: await may(reading, ["update", "console.policy"]),
    };
  },
});
