import type { Caller } from "@/lib/guard/use-case";
import { checkAccess } from "@/lib/questions/check-access";
import { findAllowedPeople, findAllowedRecords } from "@/lib/questions/find-allowed";
import { findUnknowns } from "@/lib/questions/find-unknowns";
import type { StatedReason } from "@/lib/questions/question";
import { PARTS, type PolicyTest } from "./test-file";

/** An answer that differs from what was expected. For a list, it is about one id. */
export interface Difference {
  id?: string;
  allowed: boolean;
  reasons: StatedReason[];
}

export interface Failure {
  /** Names that mean nothing. They are denied, so a typing error would pass for a working prohibition. */
  unknowns: string[];
  got: string | string[];
  /** The first few. */
  differences: Difference[];
  differenceCount: number;
}

const MOST_EXPLAINED = 5;

/** Undefined if the test passes. */
export async function runTest(caller: Caller, test: PolicyTest): Promise<Failure | undefined> {
  const { kind, words, expect, at, fields, changes, request } = test;
  const parts = Object.fromEntries(PARTS[kind].map((part, index) => [part, words[index]]));
  const question = { ...parts, at, fields, changes, request };
  // With fields, a record need not be stored.
  const unknowns = test.allowUnknown ? [] : await findUnknowns(caller, { ...question, ...(fields && { id: undefined }) });
  const explain = (questions: object[]): ReturnType<typeof checkAccess> =>
    checkAccess(caller, { questions: questions.map((each) => ({ ...each, explain: true })) });

  if (kind === "check") {
    const { allowed, reasons = [] } = (await explain([question]))[0]!;
    const got = allowed ? "allowed" : "denied";
    const differences = got === expect ? [] : [{ allowed, reasons }];
    return got === expect && !unknowns.length ? undefined : { unknowns, got, differences, differenceCount: differences.length };
  }

  const { ids: got } = await (kind === "list" ? findAllowedRecords : findAllowedPeople)(caller, question);
  const [wanted, found] = [new Set(expect), new Set(got)];
  const differing = [...new Set([...wanted, ...found])].filter((id) => wanted.has(id) !== found.has(id));
  if (differing.length + unknowns.length === 0) return undefined;
  const shown = differing.slice(0, MOST_EXPLAINED);
  const answers = await explain(shown.map((id) => ({ ...question, [kind === "list" ? "id" : "person"]: id })));
  const differences = shown.map((id, index) => ({ id, allowed: found.has(id), reasons: answers[index]!.reasons ?? [] }));
  return { unknowns, got, differences, differenceCount: differing.length };
}
