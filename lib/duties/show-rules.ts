import { z } from "zod";
import { noSuchEntry } from "@/lib/editing/change-entry";
import type { DutyRule } from "@/lib/engine/duties";
import { typePlural } from "@/lib/engine/labels";
import type { RecordType, World } from "@/lib/engine/model";
import { actionsOf } from "@/lib/engine/plan";
import { may } from "@/lib/guard/authorize";
import { query } from "@/lib/guard/use-case";
import { defineListing } from "@/lib/listing/define-listing";
import { byLabel, compareNaturally, listRows } from "@/lib/listing/list-rows";
import type { Column, Option, Row } from "@/lib/listing/listing";
import { actionVerb } from "@/lib/presets/action-words";
import { SHIPPED } from "@/lib/presets/shipped";
import { MAY_ASK } from "@/lib/questions/question";
import { MAY_MAINTAIN } from "./change-rule";
import { dutyInWords, linkInWords } from "./duty-words";
import { conflictsHref, dutyRuleHref } from "./links";

const COLUMNS: Column[] = [
  { id: "name", label: "Rule", sortable: true, look: "prose" },
  { id: "duties", label: "Keeps apart", look: "lines" },
  { id: "link", label: "Where" },
  { id: "active", label: "Status", sortable: true },
];

export const listDutyRules = defineListing({
  input: z.object({}),
  needs: MAY_ASK,
  async run(_input, query, reading) {
    const { world } = reading;
    const mayChange = await may(reading, MAY_MAINTAIN);
    const rows = [...world.dutyRules.values()]
      .sort((a, b) => compareNaturally(a.name, b.name))
      .map((rule): Row => ({
        id: rule.id,
        href: mayChange ? dutyRuleHref(rule.id) : conflictsHref({ rule: rule.id }),
        cells: {
          name: { text: rule.name, note: rule.risk },
          duties: [dutyInWords(world, rule.first), dutyInWords(world, rule.second)],
          link: linkInWords(world, rule),
          active: rule.active ? { text: "Active", tone: "good" } : { text: "Off", tone: "neutral" },
        },
      }));
    return { title: "Duty Rules", listing: listRows(COLUMNS, rows, query), mayChange };
  },
});

export interface DutyType extends Option {
  actions: Option[];
  /** The ways in which its records can be about those of another type. */
  links: (Option & { to: string })[];
}

function dutyType(world: World, type: RecordType): DutyType {
  const references = Object.entries(type.fields).flatMap(([field, { refers }]) => (refers ? { field, to: refers } : []));
  return {
    value: type.id,
    label: typePlural(type),
    note: type.id,
    actions: actionsOf(world, type).map((value) => ({ value, label: actionVerb(type, value) })),
    links: (type.stored ? [{ field: "id", to: type.id }, ...references] : []).map(({ field, to }) => ({
      value: field,
      label: linkInWords(world, { second: { type: type.id, action: "" }, through: field }),
      to,
    })),
  };
}

const BLANK = { type: "", action: "" };

/** Without an id, for a new one. */
export const showDutyRuleForm = query({
  input: z.object({ id: z.string().optional() }),
  needs: MAY_MAINTAIN,
  run({ id }, { world, revision }) {
    const rule: Partial<DutyRule> | undefined =
      id === undefined ? { name: "", first: BLANK, second: BLANK, active: true } : world.dutyRules.get(id);
    if (!rule) throw noSuchEntry("dutyRules");
    return {
      values: { ...rule, startedFrom: revision },
      mayDelete: id !== undefined && !SHIPPED.dutyRules.has(id),
      types: [...world.types.values()].map((type) => dutyType(world, type)).sort(byLabel),
    };
  },
});
