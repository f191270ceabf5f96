import { filterOn, namedCell } from "@/lib/audit/cells";
import { reportOf, withCode } from "@/lib/audit/report";
import { capitalize, personName, typePlural, uncapitalize } from "@/lib/engine/labels";
import { authorshipOf } from "@/lib/four-eyes/authorship";
import { may } from "@/lib/guard/authorize";
import { personHref } from "@/lib/links";
import { defineListing } from "@/lib/listing/define-listing";
import { compareNaturally, listRows } from "@/lib/listing/list-rows";
import type { Column, Row } from "@/lib/listing/listing";
import { askedAt } from "@/lib/model/time";
import { code } from "@/lib/model/values";
import { MAY_ASK } from "@/lib/questions/question";
import { Refusal } from "@/lib/refusal";
import { z } from "zod";
import { abilityKey, recordsInWords, type Ability } from "./abilities";
import { compareAccess, DIRECTIONS } from "./compare-access";
import { findImpact, outlookOf } from "./find-impact";
import { cautionsOf, DIRECTION_CELLS, impactInWords } from "./impact-words";
import { impactHref, impactRecordsHref } from "./links";
import { listNamed } from "./list-named";
import { proposal } from "./proposal";

const asked = proposal.extend({ at: askedAt });

const MOST_NAMED = 200;

/** Who would gain and who would lose which access, on how many records. */
export const listImpact = defineListing({
  input: asked,
  needs: MAY_ASK,
  async run({ changes, edits, at }, query, reading) {
    const input = { changes, edits, at };
    const outlook = await outlookOf(reading, input);
    const impact = await findImpact(reading, input, outlook);
    const { people, types } = outlook.after.world;
    const ranks = new Map(
      [...people.values()].sort((a, b) => compareNaturally(a.name, b.name)).map(({ id }, rank) => [id, rank]),
    );
    const rows = impact.changes
      .toSorted((a, b) => ranks.get(a.person)! - ranks.get(b.person)!)
      .map(({ person, type, direction, abilities, count }, index): Row => {
        const href = impactRecordsHref(input, { person, type, direction, ability: abilityKey(abilities[0]!) });
        const cells = {
          person: namedCell(people.get(person)!),
          change: DIRECTION_CELLS[direction],
          access: abilities.map(({ label }) => label).join(", "),
          type: typePlural(types.get(type)!),
          records: count ? { text: String(count), href } : "None yet",
        };
        return { id: String(index), href: personHref(person), cells };
      });
    const columns: Column[] = [
      { id: "person", label: "Person", sortable: true },
      { id: "change", label: "Change", sortable: true, filter: filterOn(rows, "change") },
      { id: "access", label: "Access", look: "prose", filter: "text" },
      { id: "type", label: "On", sortable: true, filter: filterOn(rows, "type") },
      { id: "records", label: "Records", look: "number", sortable: true },
    ];
    const report = await reportOf("Impact", outlook.occasion, {
      question: `What is the impact of ${outlook.words}?`,
      answer: impactInWords(impact),
      cautions: cautionsOf(impact, outlook, MOST_NAMED),
      listing: listRows(columns, rows, query),
    });
    const chosen = edits ? [] : (changes ?? [...reading.state.pending.keys()]).map((id) => reading.state.pending.get(id)!);
    const hasOwn = [...(await authorshipOf(reading, chosen)).values()].some(({ isOwn }) => isOwn);
    const isApplicable = !edits && !hasOwn && reading.state.pending.size > 0 && (await may(reading, ["apply", "console.policy"]));
    return {
      ...report,
      applying: isApplicable ? { ids: changes, seen: reading.revision, what: outlook.words.replace("applying ", "") } : undefined,
    };
  },
});

/** The records behind one row of the impact. */
export const listImpactRecords = defineListing({
  input: asked.extend({ person: code, type: code, direction: z.enum(DIRECTIONS), ability: z.string() }),
  needs: MAY_ASK,
  async run({ person, type: typeId, direction, ability, changes, edits, at }, query, reading) {
    const { occasion, before, after, words } = await outlookOf(reading, { changes, edits, at });
    const type = after.world.types.get(typeId);
    if (!type) throw new Refusal("not-found", `There is no record type "${typeId}".`);
    const found = await compareAccess(before, after, { people: [person], types: [typeId], withIds: true });
    const isAsked = (each: Ability): boolean => abilityKey(each) === ability || each.label === ability;
    const change = found.find((each) => each.direction === direction && each.abilities.some(isAsked));
    const access = change?.abilities.map(({ label }) => label).join(", ") ?? ability;
    const who = withCode(personName(after.world, person), person);
    const report = await reportOf("Records in the impact", occasion, {
      question: `After ${words}, on which ${uncapitalize(typePlural(type))} would ${who} ${direction.slice(0, -1)} ${access}?`,
      answer: `${capitalize(recordsInWords(type, change?.count ?? 0))}.`,
      listing: await listNamed(after, type, change?.ids ?? [], query),
    });
    return { ...report, back: { label: "Back to the impact", href: impactHref({ changes, edits, at }) } };
  },
});
