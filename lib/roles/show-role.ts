import { z } from "zod";
import { peopleTable } from "@/lib/directory/list-people";
import { fieldLabel, KIND_LABELS } from "@/lib/engine/labels";
import { permissionVersions } from "@/lib/engine/permissions/versions";
import { entryOf } from "@/lib/engine/text";
import { mayEach } from "@/lib/guard/authorize";
import { defineListing } from "@/lib/listing/define-listing";
import { recordView } from "@/lib/records/show-record";
import { storedType } from "@/lib/records/stored-type";
import { editedWorld } from "@/lib/store/state";
import { linkOf } from "./link";
import { processesToLink } from "./link-roles";
import { SCREEN_LEVEL_MEANINGS, screenLevelCell } from "./screen-level-words";
import { lockedScreens } from "./screens";

/** The listing is of its holders. */
export const showRole = defineListing({
  input: z.object({ id: z.string() }),
  needs: ["read", "role"],
  async run({ id }, query, reading, purpose) {
    const { world, state } = reading;
    const type = storedType(world, "role");
    const record = await recordView(reading, type, id);
    const [classifies, grants, readsPolicy] = await mayEach(reading, [
      ["classify", "role", id],
      ["grant", "role", id],
      ["read", "console.policy"],
    ]);
    const [namesake] = readsPolicy ? permissionVersions(editedWorld(state), id) : [];
    return {
      ...(await peopleTable(reading, { role: id }, query, purpose)),
      record: { ...record, details: record.details.filter(({ label }) => label !== fieldLabel(type, "screens")) },
      levels: lockedScreens(world).flatMap(({ id: screen, label, process }) => {
        const level = entryOf(world.roles.get(id)!.screens, screen);
        if (!level) return [];
        return [
          { id: screen, cells: { screen: label, process, level: screenLevelCell(level), allows: SCREEN_LEVEL_MEANINGS[level] } },
        ];
      }),
      maySetLevels: record.may.write && classifies!,
      mayChangeHolders: record.may.write && grants!,
      linking: readsPolicy
        ? {
            link: await linkOf(reading, id),
            takenBy: namesake && KIND_LABELS[namesake.kind],
            processes: await processesToLink(reading),
          }
        : undefined,
    };
  },
}).show;
