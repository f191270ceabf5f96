import { z } from "zod";
import { holderOfKey, holderOption } from "@/lib/authorizations/holder";
import { mayApplyOwn } from "@/lib/four-eyes/four-eyes";
import { query } from "@/lib/guard/use-case";
import { processOptions } from "@/lib/permissions/editor-choices";

export const openCopy = query({
  input: z.object({ source: z.string().catch("") }),
  needs: ["update", "console.policy"],
  async run({ source }, reading) {
    const { world } = reading;
    const holder = holderOfKey(world, source);
    return {
      source: holder && holderOption(world, holder),
      processes: processOptions(world),
      mayApply: await mayApplyOwn(reading),
    };
  },
});
