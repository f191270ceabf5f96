import { z } from "zod";
import { query } from "@/lib/guard/use-case";
import { code } from "@/lib/model/values";
import { findOptions, typedText } from "@/lib/records/search-options";

/** The records that a test could list, for whoever writes policy. It shows codes and names only. */
export const searchConditionValues = query({
  input: z.object({ type: code, text: typedText }),
  needs: ["update", "console.policy"],
  run: ({ type, text }, reading) => findOptions(reading, type, true, text),
});
