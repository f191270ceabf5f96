import { indexBy } from "@/lib/engine/cached";
import type { Period, Permission } from "@/lib/engine/model";
import { isSamePeriod, overlap, type Assignment } from "./assignment";
import type { ImportedRule, RuleContent } from "./imported-rules";

export interface MergedRule extends RuleContent {
  stored?: Permission;
  /** The first row that has to do with it. */
  line: number;
}

export interface Merged {
  /** The rules that the rows have to do with, as they are to be. One can be left empty. */
  rules: MergedRule[];
  /** How many rows took a date from an earlier assignment, for want of a column. */
  keptDates: number;
  /** How many earlier assignments gave way to a row with another period. */
  movedDates: number;
}

/**
 * Lays one person's rows over their earlier assignments. A row replaces those of its record whose period it overlaps.
 * Where the table has no column for a date, the earlier date stays.
 */
export function mergeAssignments(
  earlier: readonly ImportedRule[],
  rows: readonly Assignment[],
  columns: readonly string[],
): Merged {
  const [hasFrom, hasTo] = [columns.includes("from"), columns.includes("to")];
  const merged: Merged = { rules: [], keptDates: 0, movedDates: 0 };
  for (const some of indexBy(rows, ({ type, company }) => [`${type} ${company}`]).values()) {
    const { type, company } = some[0]!;
    const before = earlier.filter((rule) => rule.type === type && rule.company === company);
    const rules: MergedRule[] = before.map((rule) => ({ ...rule, levels: new Map(rule.levels), line: 0 }));
    const replaced = ({ code, from, to }: Assignment): ImportedRule[] =>
      before.filter((rule) => rule.levels.has(code) && overlap(rule, { from, to }));

    for (const row of some) {
      for (const rule of replaced(row).map((old) => rules[before.indexOf(old)]!)) {
        rule.levels.delete(row.code);
        rule.line ||= row.line;
      }
    }
    for (const row of some) {
      const kept = replaced(row).map((old): Period => ({ from: hasFrom ? row.from : old.from, to: hasTo ? row.to : old.to }));
      if (kept.some((period) => !isSamePeriod(period, row))) merged.keptDates++;
      for (const { from, to } of kept.length ? kept : [row]) {
        let rule = rules.find((each) => isSamePeriod(each, { from, to }));
        if (!rule) rules.push((rule = { type, company, from, to, levels: new Map(), line: 0 }));
        rule.levels.set(row.code, row.level);
        rule.line ||= row.line;
      }
    }
    before.forEach((old, position) => {
      merged.movedDates += [...old.levels.keys()].filter((code) => !rules[position]!.levels.has(code)).length;
    });
    for (const rule of rules) if (rule.line) merged.rules.push(rule);
  }
  return merged;
}
