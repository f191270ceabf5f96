import { conditionChoices, type ConditionChoices } from "@/lib/conditions/condition-choices";
import { FORM, OBJECT, PROGRAM, type AccessEntry, type Who } from "@/lib/engine/lifecycles/model";
import type { World } from "@/lib/engine/model";
import type { Reading } from "@/lib/guard/use-case";
import type { Option } from "@/lib/listing/listing";
import { expressionInWords } from "@/lib/policy/expression-in-words";
import { whoOption } from "./search-who";

/** One entry, as a column of the matrix. */
export interface EntryColumn extends Pick<AccessEntry, "accesses" | "revoke"> {
  who: string;
  filter?: string;
}

export const columnsOf = (world: World, entries: readonly AccessEntry[]): EntryColumn[] =>
  entries.map(({ who, accesses, revoke, when = true }) => ({
    who: whoOption(world, who).label,
    accesses,
    revoke,
    filter: when === true ? undefined : when === false ? "Never" : `When ${expressionInWords(world, when, { type: OBJECT })}`,
  }));

/** What a form needs in order to show these entries and signers, and to offer more. */
export interface EntryChoices {
  known: Option[];
  conditions: ConditionChoices;
}

export const entryChoices = async (
  reading: Reading,
  entries: readonly AccessEntry[],
  signers: readonly Who[] = [],
): Promise<EntryChoices> => ({
  known: [...entries.map(({ who }) => who), ...signers, "owner" as const].map((who) => whoOption(reading.world, who)),
  conditions: await conditionChoices(
    reading,
    [OBJECT, PROGRAM, FORM],
    entries.flatMap(({ when }) => when ?? []),
  ),
});
