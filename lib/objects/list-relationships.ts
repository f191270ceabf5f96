import { all, any, type Condition } from "@/lib/engine/condition";
import { is } from "@/lib/engine/lifecycles/fields";
import { OBJECT, RELATIONSHIP } from "@/lib/engine/lifecycles/model";
import type { Entity } from "@/lib/engine/model";
import { reachOf, type Reading } from "@/lib/guard/authorize";
import { compareNaturally } from "@/lib/listing/list-rows";
import type { RichCell } from "@/lib/listing/listing";
import { checkEach } from "@/lib/questions/answer";
import { decideEach } from "@/lib/store/decide";
import { countRecords, findRecords, type RecordFilter } from "@/lib/store/find-records";
import { mayReadDescription } from "./change-relationship";
import { objectCell } from "./find-shown";
import { firstOf } from "./read-objects";

const ACTIONS = ["modify", "changetype", "freeze", "thaw", "disconnect"] as const;

export interface RelationshipRow {
  id: string;
  kind: string;
  /** Which end the page's own object is. */
  end: "from" | "to";
  other: RichCell;
  frozen: boolean;
  description?: string;
  may: (typeof ACTIONS)[number][];
}

export const touching = (id: string): Condition => any([is("from", id), is("to", id)]);

export const shownRelationships = async (reading: Reading, id: string): Promise<RecordFilter> => ({
  type: RELATIONSHIP,
  where: all([touching(id), await reachOf(reading, "show", RELATIONSHIP)]),
});

const MOST_RELATIONSHIPS = 500;

/** An object's relationships with the objects that the actor may show. */
export async function relationshipsOf(reading: Reading, object: Entity): Promise<{ rows: RelationshipRow[]; total: number }> {
  const person = reading.actor.id;
  const filter = await shownRelationships(reading, object.id);
  const found = await findRecords(reading, filter, { limit: MOST_RELATIONSHIPS });
  const allowed = await checkEach(
    reading,
    found.flatMap(({ type, id }) => ACTIONS.map((action) => ({ person, action, type, id }))),
  );
  const rows = await decideEach(reading, [...found.entries()], (situation, [index, relationship]): RelationshipRow => {
    const end = firstOf(relationship, "from") === object.id ? "from" : "to";
    const [other] = situation.lookup(OBJECT, [firstOf(relationship, end === "from" ? "to" : "from")!]);
    const isReadable = mayReadDescription(situation, person, relationship);
    return {
      id: relationship.id,
      kind: firstOf(relationship, "kind") ?? "",
      end,
      other: objectCell(other!),
      frozen: firstOf(relationship, "frozen") === "true",
      description: isReadable ? firstOf(relationship, "description") : undefined,
      may: ACTIONS.filter(
        (action, position) => allowed[index * ACTIONS.length + position] && (isReadable || action !== "modify"),
      ),
    };
  });
  const order = ({ end, kind, other }: RelationshipRow): string => `${end} ${kind} ${other.text}`;
  return {
    rows: rows.sort((a, b) => compareNaturally(order(a), order(b))),
    total: found.length < MOST_RELATIONSHIPS ? found.length : await countRecords(reading, filter),
  };
}
