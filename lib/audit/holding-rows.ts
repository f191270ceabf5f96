import { cached, kept } from "@/lib/engine/cached";
import { KIND_LABELS, periodInWords, processLabel, typePlural } from "@/lib/engine/labels";
import type { Holder, Period, Permission, World } from "@/lib/engine/model";
import { holdingsOf, type Holding } from "@/lib/engine/permissions/holdings";
import { companiesInWords, ruleInWords, typesWith } from "@/lib/engine/permissions/sentences";
import { heldThrough } from "@/lib/engine/reason-in-words";
import { authorizationHref, permissionHref } from "@/lib/links";
import { compareNaturally } from "@/lib/listing/list-rows";
import type { Row } from "@/lib/listing/listing";
import { levelCell } from "./cells";
import type { Occasion } from "./occasion";

type Cells = Row["cells"];

/** A sentence cuts a longer list short. */
const MOST_VALUES_IN_A_SENTENCE = 6;

const bounded = (label: string, period: Period): string =>
  (period.from ?? period.to) ? `${label}${periodInWords(period).toLowerCase()}` : "";

/** Every company by its code; a set, with its members of that time. */
function companiesThen(world: World, { companies }: Permission): string {
  if (Array.isArray(companies)) return `${companies.length === 1 ? "Company" : "Companies"} ${companies.join(", ")}`;
  if (!companies || !("set" in companies)) return companiesInWords(companies);
  return `${companiesInWords(companies)}: ${world.companySets.get(companies.set)?.companies.join(", ") || "empty"}`;
}

function holdingCells({ then: { world }, at }: Occasion, { permission, authorization, line }: Holding): Cells {
  const { id, version, documents, process } = permission;
  return {
    permission: {
      text: id,
      note: `Version ${version}${bounded(", ", permission)}`,
      href: permissionHref(id, version, at),
    },
    kind: KIND_LABELS[permission.kind],
    description: permission.description,
    held: {
      text: heldThrough(world, authorization),
      note: `Authorization version ${authorization.version}${bounded(", ", authorization)}${bounded("; this permission ", line)}`,
      href: authorizationHref(authorization, authorization.version, at),
    },
    process: {
      text: processLabel(world, process),
      note: `${documents ? typesWith(world, permission).map(typePlural).join(", ") : "All documents"}. ${companiesThen(world, permission)}`,
    },
  };
}

function ruleCells(world: World, permission: Permission, overridden: boolean): Cells[] {
  const rules = permission.rules
    .filter(({ active }) => active)
    .map((rule): Cells => ({
      level: overridden ? { ...levelCell(rule.level, "Overridden"), tone: undefined } : levelCell(rule.level),
      rule: ruleInWords(world, permission, rule),
      values:
        rule.values && rule.values.length > MOST_VALUES_IN_A_SENTENCE
          ? rule.values.map((value) => value || "blank").join(", ")
          : undefined,
    }));
  return rules.length ? rules : [{ rule: "No active rules" }];
}

/** A group's line reads the same for each member whose status does not override it. */
const rowsOfLines = cached<Occasion, Map<Holding["line"], Cells[]>>(() => new Map());

/** A row for each active rule of each permission in effect for a person or a group. */
export function holdingRows(occasion: Occasion, holder: Holder, overridden: boolean): Cells[] {
  const { world, day } = occasion.then;
  const rowsOf = (holding: Holding): Cells[] => {
    const shared = holdingCells(occasion, holding);
    return ruleCells(world, holding.permission, overridden).map((cells) => ({ ...shared, ...cells }));
  };
  return holdingsOf(world, holder, day)
    .sort((a, b) => compareNaturally(a.permission.id, b.permission.id))
    .flatMap((holding) => (overridden ? rowsOf(holding) : kept(rowsOfLines(occasion), holding.line, () => rowsOf(holding))));
}
