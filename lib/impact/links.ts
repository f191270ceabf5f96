import { withParameters } from "@/lib/links";
import type { Proposal } from "./proposal";

type Asked = Proposal & { at?: string };

const parametersOf = ({ changes, edits, at }: Asked): Parameters<typeof withParameters>[1] => ({
  changes,
  edits: edits && JSON.stringify(edits),
  at,
});

export const impactHref = (asked: Asked): string => withParameters("/impact", parametersOf(asked));

export const impactRecordsHref = (
  asked: Asked,
  which: { person: string; type: string; direction: string; ability: string },
): string => withParameters("/impact/records", { ...parametersOf(asked), ...which });
