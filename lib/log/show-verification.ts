import { z } from "zod";
import type { Fact } from "@/lib/audit/report";
import { defineListing } from "@/lib/listing/define-listing";
import { listRows } from "@/lib/listing/list-rows";
import type { Column, Row } from "@/lib/listing/listing";
import { headInWords } from "@/lib/store/audit-log";
import { askedFacts } from "./entry-words";
import { HEAD_LABEL, keptHead } from "./head";
import { entryHref } from "./links";
import { MAY_READ_LOG } from "./list-entries";
import { verificationInWords, verifyLog } from "./verify-log";

const COLUMNS: Column[] = [
  { id: "entry", label: "At entry", look: "code" },
  { id: "fault", label: "What is wrong", look: "prose" },
];

/** Verifies anew each time it is asked. A head that cannot be read checks nothing, so no verdict can be taken for its. */
export const showVerification = defineListing({
  input: z.object({ head: z.string().default("") }),
  needs: MAY_READ_LOG,
  async run({ head: written }, query, reading) {
    const title = "Log Verification";
    const { data: kept, error } = keptHead.optional().safeParse(written.trim() || undefined);
    if (error) {
      const problem = error.issues[0]!.message;
      return {
        title,
        written,
        problem,
        heading: [["Not checked", problem]] satisfies Fact[],
        listing: listRows(COLUMNS, [], query),
      };
    }
    const verification = await verifyLog(reading.store, { kept, onProgress: reading.onProgress });
    const [verdict, ...notes] = verificationInWords(verification);
    const head = verification.head ? headInWords(verification.head) : "None";
    const { faults } = verification;
    const gone = new Set(faults.filter(({ kind }) => kind === "removed").map(({ entry }) => entry));
    const rows = faults.map(({ entry, message }, index): Row => ({
      id: String(index),
      href: gone.has(entry) || entry > (verification.head?.number ?? 0) ? undefined : entryHref(entry),
      cells: { entry: String(entry), fault: message },
    }));
    const heading: Fact[] = [
      ["Verdict", [verdict, ...notes].join(" ")],
      ["Kept head", kept ? headInWords(kept) : "None given"],
      ...askedFacts(reading),
      [HEAD_LABEL, head],
    ];
    const result = { verdict, notes, head, isIntact: faults.length === 0 };
    return { title, written, heading, result, listing: listRows(COLUMNS, rows, query) };
  },
});
