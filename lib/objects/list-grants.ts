import { check } from "@/lib/engine/decide";
import { capitalize, personName } from "@/lib/engine/labels";
import { GRANTED } from "@/lib/engine/lifecycles/access-rules";
import { ACCESS_DESCRIPTIONS, accessesFor, accessLabel } from "@/lib/engine/lifecycles/accesses";
import { grantsOn, standingOfGrant } from "@/lib/engine/lifecycles/grant-standing";
import { accessesInWords, whoInWords } from "@/lib/engine/lifecycles/words";
import type { Reading } from "@/lib/guard/authorize";
import type { Option, RichCell } from "@/lib/listing/listing";
import { decide, decideEach } from "@/lib/store/decide";
import type { SeenObject } from "./read-objects";

export interface GrantRow {
  id: string;
  grantee: string;
  grantor: string;
  accesses: string;
  standing: RichCell;
}

const STANDINGS = {
  "in-effect": { text: "In effect", tone: "good" },
  "partly-lapsed": { text: "Partly lapsed", tone: "warning" },
  lapsed: { text: "Lapsed", tone: "danger" },
} as const;

export function grantsOf(reading: Reading, { type, id, readable }: SeenObject): Promise<GrantRow[]> {
  const { world } = reading;
  return decideEach(reading, grantsOn(world, type, id), (situation, grant) => {
    const { standing, why } = standingOfGrant(situation, grant);
    return {
      id: grant.id,
      grantee: capitalize(whoInWords(world, grant.grantee)),
      grantor: personName(world, grant.grantor),
      accesses: accessesInWords(grant.accesses),
      // The reason names the state.
      standing: { ...STANDINGS[standing], note: readable.has("state") ? why : undefined },
    };
  });
}

/** The accesses that the actor could pass on. A grant of `create` would have nothing to act on. */
export const grantableOn = (reading: Reading, { type, id }: SeenObject): Promise<Option[]> =>
  decide(reading, (situation) => {
    const own = accessesFor("state").filter(
      (access) =>
        access !== "create" &&
        check(situation, { person: reading.actor.id, action: "grant", type, id, request: { [GRANTED]: [access] } }),
    );
    return own.map((access) => ({ value: access, label: accessLabel(access), note: ACCESS_DESCRIPTIONS[access].explanation }));
  });
