import { z } from "zod";
import { query } from "@/lib/guard/use-case";
import { orElse, text } from "@/lib/model/values";
import { referenceOption } from "@/lib/permissions/value-names";
import { findRecords } from "@/lib/store/find-records";

const MOST_OFFERED = 100;

export const searchDepartments = query({
  input: z.object({ text: orElse(text, "") }),
  needs: ["update", "console.policy"],
  async run({ text }, reading) {
    const containing = text ? [{ text, fields: ["code", "name"] }] : [];
    const page = { sort: { field: "name" }, limit: MOST_OFFERED };
    return (await findRecords(reading, { type: "erp.department", where: true, containing }, page)).map(referenceOption);
  },
});
