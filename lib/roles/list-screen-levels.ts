import { z } from "zod";
import { SCREEN_LEVEL_LABELS } from "@/lib/engine/labels";
import { entryOf } from "@/lib/engine/text";
import { defineListing } from "@/lib/listing/define-listing";
import { filterOf, listRows } from "@/lib/listing/list-rows";
import type { Column } from "@/lib/listing/listing";
import { formKey } from "@/lib/records/form-fields";
import { visibleRoles } from "./find-role";
import { screenLevelCell } from "./screen-level-words";
import { lockedScreens } from "./screens";

const columnOf = (role: string): string => `role_${formKey(role)}`;

/** Every screen by every role that sets any. */
export const listScreenLevels = defineListing({
  input: z.object({}),
  needs: ["read", "role"],
  async run(_input, query, reading) {
    const screens = lockedScreens(reading.world);
    const roles = (await visibleRoles(reading)).filter((role) => Object.keys(role.screens).length > 0);
    const columns: Column[] = [
      { id: "screen", label: "Screen", sortable: true },
      { id: "process", label: "Process", sortable: true, filter: filterOf(screens.map(({ process }) => process)) },
      { id: "default", label: "Default" },
      ...roles.map(({ id, name }) => ({ id: columnOf(id), label: name, sortable: true })),
    ];
    const rows = screens.map(({ id, label, process, byDefault }) => {
      const levels = roles.map((role) => {
        const level = entryOf(role.screens, id);
        return [columnOf(role.id), level && screenLevelCell(level)];
      });
      return { id, cells: { screen: label, process, default: SCREEN_LEVEL_LABELS[byDefault], ...Object.fromEntries(levels) } };
    });
    return { title: "Screen Levels", listing: listRows(columns, rows, query) };
  },
});
