import type { Asker } from "@/lib/engine/asker";
import type { Question } from "@/lib/engine/decide";
import type { RecordType, World } from "@/lib/engine/model";
import type { Reason } from "@/lib/engine/trace";

/** The ways to fall short, the closest first. */
export const MISS_KINDS = [
  "overruled",
  "pending",
  "not-in-effect",
  "lapsed-grant",
  "lower-level",
  "other-record",
  "one-value",
  "condition",
  "other-state",
  "not-named",
  "role",
] as const;

/** The parts of a chain that can be the one that fails. */
export type Part = "authorization" | "permission" | "rule" | "value" | "role" | "condition" | "state" | "who" | "grant";

/** Something that nearly allowed what was refused. */
export interface Miss {
  kind: (typeof MISS_KINDS)[number];
  text: string;
  reason: Reason;
  /** Where its chain breaks, each with a few words on how. */
  gaps?: Partial<Record<Part, string>>;
  /** The world that has its policy, if that is not the applied one. */
  world?: World;
}

/** A refusal, as the search for misses sees it. */
export interface Refused {
  asker: Asker;
  type: RecordType;
  question: Question;
  /** The applied world with all pending changes. */
  edited: World;
  /** The person's own reasons that were not met, prohibitions aside. */
  unmet: Reason[];
}
