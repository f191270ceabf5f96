import { z } from "zod";
import { countInWords, listInWords } from "@/lib/engine/labels";
import type { Named } from "@/lib/engine/model";
import { explainCell, explainColumn } from "@/lib/explain/links";
import { documentPermissionsHref, permissionsOnDateHref } from "@/lib/links";
import { defineListing } from "@/lib/listing/define-listing";
import { listRows } from "@/lib/listing/list-rows";
import type { Column, RichCell, Row } from "@/lib/listing/listing";
import { askedAt } from "@/lib/model/time";
import { code, setOf } from "@/lib/model/values";
import { MAY_ASK } from "@/lib/questions/question";
import { byName, filterOn, LEVEL_FILTER, namedCell } from "./cells";
import { namedOption, namedThen } from "./choices";
import { holdingRows } from "./holding-rows";
import { inTense, occasionOf, type Occasion } from "./occasion";
import { openSettings } from "./open-settings";
import { cautionOfSettings, reportOf, withCode } from "./report";
import { overrideOf } from "./standing";

/** A URL gives one value as text, and several as a list. */
const ids = z.preprocess((given) => [given ?? []].flat().filter((id) => id !== ""), setOf(code));

interface Entry {
  holder: RichCell;
  status: RichCell;
  overridden?: boolean;
  explain?: RichCell;
  rules: Row["cells"][];
}

const absent = (named: Named): Entry => ({
  holder: namedCell(named),
  status: { text: "Did not exist then", tone: "neutral" },
  rules: [],
});

function personEntry(occasion: Occasion, named: Named): Entry {
  const { then, at } = occasion;
  const person = then.world.people.get(named.id);
  if (!person) return absent(named);
  const override = overrideOf(then.world, person, then.day);
  const overridden = override !== undefined;
  return {
    holder: namedCell(person, documentPermissionsHref({ person: person.id, at })),
    status: override ?? { text: "Employee", note: person.department && `Department ${person.department}` },
    overridden,
    explain: explainCell({ person: person.id, at }),
    rules: holdingRows(occasion, { person: person.id }, overridden),
  };
}

function groupEntry(occasion: Occasion, named: Named): Entry {
  const group = occasion.then.world.groups.get(named.id);
  if (!group) return absent(named);
  return {
    holder: namedCell(group, `${permissionsOnDateHref({ groups: [group.id], at: occasion.at })}&members=true`),
    status: { text: "Group", note: countInWords(group.members.length, "member") },
    rules: holdingRows(occasion, { group: group.id }, false),
  };
}

const holdingColumns = (rows: readonly Row[]): Column[] => [
  { id: "held", label: "Held", sortable: true, filter: filterOn(rows, "held") },
  { id: "process", label: "Covers", sortable: true, filter: filterOn(rows, "process") },
];

const columnsFor = (rows: readonly Row[], medium: "screen" | "paper" | "file"): Column[] => [
  { id: "holder", label: "Who", sortable: true },
  { id: "status", label: "Status", sortable: true, filter: filterOn(rows, "status") },
  { id: "permission", label: "Permission", sortable: true, filter: "text" },
  { id: "kind", label: "Kind", hidden: medium !== "file" },
  { id: "description", label: "Description", hidden: medium !== "file" },
  ...(medium === "screen" ? [] : holdingColumns(rows)),
  { id: "level", label: "Level", sortable: true, filter: LEVEL_FILTER },
  { id: "rule", label: "Rule", look: "prose" },
  // A screen may be too narrow for all, and the rule matters most.
  ...(medium === "screen" ? holdingColumns(rows) : []),
  // Paper and files have no link to the permission, so they spell out what a sentence cuts short.
  { id: "values", label: "All values", look: "prose", hidden: medium === "screen" || !rows.some(({ cells }) => cells.values) },
];

function answerOf(entries: readonly Entry[], counted: string): string {
  const holding = entries.filter(({ rules }) => rules.length > 0).length;
  const overridden = entries.filter((entry) => entry.overridden).length;
  const [some, none] = [holding, entries.length - holding].map((count) => count.toLocaleString("en"));
  const aside = overridden ? ` For ${countInWords(overridden, "person", "people")}, the status overrides every rule.` : "";
  return `${counted}: ${some} with permissions, ${none} without.${aside}`;
}

/** The permissions, versions and rules in effect at a time, for some people and groups or for all employees. */
export const permissionsOnDate = defineListing({
  input: z.object({ people: ids, groups: ids, members: z.unknown().optional(), at: askedAt }),
  needs: MAY_ASK,
  async run(asked, query, reading, purpose) {
    const occasion = await occasionOf(reading, asked.at);
    const { world, day } = occasion.then;
    const withMembers = asked.members === "true";
    const chosen = asked.people.map((id) => namedThen(occasion, "people", id));
    const groups = asked.groups.map((id) => namedThen(occasion, "groups", id));
    const everyone = chosen.length + groups.length === 0;
    const members = withMembers ? asked.groups.flatMap((id) => world.groups.get(id)?.members ?? []) : [];
    const people = everyone
      ? [...world.people.values()].filter(({ employee }) => employee)
      : [...new Set([...asked.people, ...members])].map((id) => namedThen(occasion, "people", id));

    const entries = [
      ...groups.toSorted(byName).map((group) => groupEntry(occasion, group)),
      ...people.toSorted(byName).map((person) => personEntry(occasion, person)),
    ];
    const rows = (occasion.beforeHistory ? [] : entries)
      .flatMap(({ holder, status, explain, rules }) =>
        (rules.length ? rules : [{ rule: "No permissions" }]).map((cells) => ({ holder, status, explain, ...cells })),
      )
      .map((cells, index) => ({ id: String(index), cells }));

    const names = [
      ...chosen.map(({ id, name }) => withCode(name, id)),
      ...groups.map(({ id, name }) => `group ${withCode(name, id)}${withMembers ? " with its members" : ""}`),
    ];
    const counted = [
      ...(people.length || everyone
        ? [everyone ? countInWords(people.length, "employee") : countInWords(people.length, "person", "people")]
        : []),
      ...(groups.length ? [countInWords(groups.length, "group")] : []),
    ];
    const whom = everyone ? "all employees" : listInWords(names, "and", 20);
    const report = await reportOf("Employee Permissions on Date", occasion, {
      question: `Which permissions ${inTense(occasion, "were", "are", "will be")} in effect for ${whom}?`,
      answer: answerOf(entries, counted.join(" and ")),
      cautions: cautionOfSettings(openSettings(world, day)),
      listing: listRows(
        [...columnsFor(rows, query.print && purpose === "screen" ? "paper" : purpose), ...explainColumn(query, purpose)],
        rows,
        query,
      ),
    });
    return { ...report, people: chosen.map(namedOption), groups: groups.map(namedOption), withMembers };
  },
});
