import { z } from "zod";
import { writeBundle } from "@/lib/bundle/write-bundle";
import { nameOf, valuesOf } from "@/lib/engine/entity";
import { countInWords, personName } from "@/lib/engine/labels";
import { standingOfGrant, type GrantStanding } from "@/lib/engine/lifecycles/grant-standing";
import { accessesInWords } from "@/lib/engine/lifecycles/words";
import { may, type Right } from "@/lib/guard/authorize";
import { command } from "@/lib/guard/use-case";
import { defineListing } from "@/lib/listing/define-listing";
import { compareNaturally, filterOf, listRows } from "@/lib/listing/list-rows";
import type { Column, RichCell, Row } from "@/lib/listing/listing";
import { code, setOf } from "@/lib/model/values";
import { Refusal } from "@/lib/refusal";
import { decideEach } from "@/lib/store/decide";
import { whoOption } from "./search-who";

const STANDINGS: Record<GrantStanding["standing"], RichCell> = {
  "in-effect": { text: "In effect", tone: "good" },
  "partly-lapsed": { text: "Partly lapsed", tone: "warning" },
  lapsed: { text: "Lapsed", tone: "danger" },
};

const COLUMNS: Column[] = [
  { id: "object", label: "Object", sortable: true },
  { id: "grantee", label: "Granted to", sortable: true },
  { id: "accesses", label: "Accesses", look: "prose", filter: "text" },
  { id: "grantor", label: "Granted by", sortable: true },
  { id: "standing", label: "Status", sortable: true, filter: filterOf(Object.values(STANDINGS).map(({ text }) => text)) },
];

/** Whoever may remove a grant by an import may remove it here, without the access Revoke on its object. */
const MAY_END: Right = ["import-anything", "console.exchange"];

export const listGrants = defineListing({
  input: z.object({}),
  needs: ["read", "console.policy"],
  async run(_input, query, reading) {
    const { world } = reading;
    const grants = [...world.grants.values()].sort((a, b) => compareNaturally(a.record, b.record));
    const rows = await decideEach(reading, grants, (situation, grant): Row => {
      const [object] = situation.lookup(grant.type, [grant.record]);
      const [revision] = object ? valuesOf(object, "revision") : [];
      const { standing, why } = standingOfGrant(situation, grant);
      const cells = {
        object: { text: object ? nameOf(object) : grant.record, note: revision && `Revision ${revision}` },
        grantee: whoOption(world, grant.grantee).label,
        accesses: accessesInWords(grant.accesses),
        grantor: personName(world, grant.grantor),
        standing: { ...STANDINGS[standing], note: why },
      };
      return { id: grant.id, cells };
    });
    return { title: "Grants", listing: listRows(COLUMNS, rows, query), mayEnd: await may(reading, MAY_END) };
  },
});

export const endGrants = command({
  action: "grant.end",
  input: z.object({ ids: setOf(code) }),
  needs: MAY_END,
  async run({ ids }, change) {
    if (!ids.every((id) => change.world.grants.has(id)))
      throw new Refusal("conflict", "One of these grants has ended already. Reload the page.");
    await writeBundle(change, { remove: ids.map((id) => ({ type: "grant", id })) }, { asImport: true });
    return { result: null, summary: ids.length ? `Ended ${countInWords(ids.length, "grant")}` : null };
  },
});
