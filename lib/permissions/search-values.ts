import { z } from "zod";
import { all, isAmong, type Condition } from "@/lib/engine/condition";
import { codeOf } from "@/lib/engine/entity";
import type { RecordType, World } from "@/lib/engine/model";
import { pathOf } from "@/lib/engine/path";
import { inCompanies } from "@/lib/engine/permissions/rules";
import { sourceOf, typesWith } from "@/lib/engine/permissions/sentences";
import { compareText, entryOf } from "@/lib/engine/text";
import { query } from "@/lib/guard/use-case";
import { compareNaturally, containsText } from "@/lib/listing/list-rows";
import type { Option } from "@/lib/listing/listing";
import { askedAt } from "@/lib/model/time";
import { code, optional, orElse, text } from "@/lib/model/values";
import { refuseProblems, type Problem } from "@/lib/refusal";
import { findRecords, findValues } from "@/lib/store/find-records";
import { snapshotAt, type Snapshot } from "@/lib/store/snapshot";
import { reachInput, readReach } from "./read-form";
import { nameOf, referenceOption } from "./value-names";

const MOST_OPTIONS = 50;

const typed = orElse(text, "");

/** Those whom records already name come first. */
const findEmployees = (world: World, wanted: string, named: ReadonlySet<string> = new Set()): Option[] =>
  [...world.people.values()]
    .filter(({ id, name, employee }) => employee && containsText(`${name} ${id}`, wanted))
    .sort(
      (a, b) =>
        Number(b.id === wanted) - Number(a.id === wanted) ||
        Number(named.has(b.id)) - Number(named.has(a.id)) ||
        compareNaturally(a.name, b.name),
    )
    .slice(0, MOST_OPTIONS)
    .map(({ id, name }) => ({ value: id, label: name, note: id === name ? undefined : id }));

/** For choosing whom to try a rule as. */
export const searchEmployees = query({
  input: z.object({ text: typed, at: askedAt }),
  needs: ["read", "console.policy"],
  run: async ({ text, at }, reading) => findEmployees((await snapshotAt(reading, at)).world, text),
});

async function optionsFrom(
  snapshot: Snapshot,
  { type, field }: { type: RecordType; field: string },
  within: (type: string) => Condition,
  text: string,
): Promise<Option[]> {
  const refers = entryOf(type.fields, field)?.refers;
  if (refers === "user") {
    const named = await findValues(snapshot, { type: type.id, where: within(type.id) }, field, "", snapshot.world.people.size);
    return findEmployees(snapshot.world, text, new Set(named));
  }
  if (!refers && field !== "code") {
    const values = await findValues(snapshot, { type: type.id, where: within(type.id) }, field, text, MOST_OPTIONS);
    return values.map((value) => ({ value, label: value }));
  }
  const source = refers ?? type.id;
  const records = await findRecords(
    snapshot,
    { type: source, where: within(source), containing: text ? [{ text, fields: ["code", "name"] }] : [] },
    { sort: { field: "code" }, limit: MOST_OPTIONS },
  );
  if (refers) return records.map(referenceOption);
  return records.map((record) => {
    const [value, name] = [codeOf(record), nameOf(record)];
    return { value, label: value, note: name === value || name === record.id ? undefined : name };
  });
}

/** What a rule on an attribute could name, within the permission's companies or one of them. It shows codes and names only. */
export const searchValues = query({
  input: reachInput.extend({ attribute: code, company: optional(code), text: typed }),
  needs: ["read", "console.policy"],
  async run({ attribute, company, text, ...form }, reading): Promise<Option[]> {
    const { world } = reading;
    const problems: Problem[] = [];
    const reach = readReach(world, form, problems);
    refuseProblems(problems);

    function within(type: string): Condition {
      if (!entryOf(world.types.get(type)?.fields, "company")) return true;
      const path = pathOf(world, type, "company");
      return all([inCompanies(world, reach.companies, path), company === undefined || isAmong([path], [company])]);
    }
    const sources = typesWith(world, reach, attribute).flatMap((type) => sourceOf(world, type, attribute) ?? []);
    const distinct = new Map(
      sources.map((source) => [entryOf(source.type.fields, source.field)?.refers ?? `${source.type.id} ${source.field}`, source]),
    );
    const found = await Promise.all([...distinct.values()].map((source) => optionsFrom(reading, source, within, text)));
    const options = [...new Map(found.flat().map((option) => [option.value, option])).values()];
    return found.length > 1 ? options.sort((a, b) => compareText(a.value, b.value)).slice(0, MOST_OPTIONS) : options;
  },
});
