import { z } from "zod";
import { codeOf, nameOf } from "@/lib/engine/entity";
import { KIND_LABELS, typePlural } from "@/lib/engine/labels";
import type { RecordType } from "@/lib/engine/model";
import { permissionsById } from "@/lib/engine/permissions/versions";
import { policyKindOf } from "@/lib/engine/plan";
import { may, reachOf } from "@/lib/guard/authorize";
import { query, type Reading } from "@/lib/guard/use-case";
import { permissionHref, recordHref, recordsHref } from "@/lib/links";
import { containsText } from "@/lib/listing/list-rows";
import { objectHits } from "@/lib/objects/object-hits";
import { isGeneratedId } from "@/lib/records/generated-id";
import { findRecords } from "@/lib/store/find-records";
import { editedWorld } from "@/lib/store/state";
import { reachableTypes } from "./reachable";
import { SCREENS } from "./screens";

interface Hit {
  label: string;
  note?: string;
  href: string;
  group: string;
}

const MOST_OF_A_KIND = 5;
const MOST = 30;

async function recordHits(reading: Reading, type: RecordType, text: string): Promise<Hit[]> {
  const where = await reachOf(reading, policyKindOf(type).readAction, type.id);
  if (where === false) return [];
  const containing = [{ text, fields: ["code", "name"] }];
  return (
    await findRecords(reading, { type: type.id, where, containing }, { sort: { field: "code" }, limit: MOST_OF_A_KIND })
  ).map((entity) => ({
    label: nameOf(entity),
    note: codeOf(entity) === nameOf(entity) || isGeneratedId(codeOf(entity)) ? undefined : codeOf(entity),
    href: recordHref(type.id, entity.id),
    group: typePlural(type),
  }));
}

async function permissionHits(reading: Reading, text: string): Promise<Hit[]> {
  if (!(await may(reading, ["read", "console.policy"]))) return [];
  return [...permissionsById(editedWorld(reading.state).permissions).values()]
    .map(([newest]) => newest!)
    .filter(({ id, description = "" }) => containsText(`${id}\n${description}`, text))
    .slice(0, MOST_OF_A_KIND)
    .map(({ id, description, kind }) => ({
      label: id,
      note: description ?? KIND_LABELS[kind],
      href: permissionHref(id),
      group: "Permissions",
    }));
}

/** What the command palette finds besides screens: only what the person could open. */
export const searchConsole = query({
  input: z.string().trim().max(200),
  needs: "signed-in",
  async run(text, reading): Promise<Hit[]> {
    if (text.length < 2) return [];
    const withScreens = SCREENS.flatMap(({ href }) =>
      [...reading.world.types.values()].filter(({ id }) => recordsHref(id) === href),
    );
    const hits = await permissionHits(reading, text);
    for (const type of new Set([...withScreens, ...(await reachableTypes(reading))])) {
      if (hits.length < MOST && type.governedBy !== "lifecycle") hits.push(...(await recordHits(reading, type, text)));
    }
    return [...hits, ...(await objectHits(reading, text, MOST_OF_A_KIND))];
  },
});
