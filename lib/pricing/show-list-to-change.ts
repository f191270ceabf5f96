import { z } from "zod";
import { query } from "@/lib/guard/use-case";
import { findListToChange, MAY_UPDATE_LISTS, summaryOfList } from "./price-list";

/** For the pages that import or reprice its lines. */
export const showListToChange = query({
  input: z.object({ id: z.string() }),
  needs: MAY_UPDATE_LISTS,
  run: async ({ id }, reading) => summaryOfList(await findListToChange(reading, id)),
});
