import { z } from "zod";
import { query } from "@/lib/guard/use-case";
import { readListingQuery, type UrlParameters } from "@/lib/listing/listing-query";
import { recordView } from "@/lib/records/show-record";
import { findVisible, storedType } from "@/lib/records/stored-type";
import { relatedRecords } from "@/lib/relations/related-records";
import { ownProfileHref } from "./list-organizations";

/** An organization's profile. Whoever looks after several also gets what belongs to it; its own admin has the sidebar for that. */
export const showOrganization = query({
  input: z.looseObject({ id: z.string(), related: z.string().optional().catch(undefined) }),
  needs: ["read", "organization"],
  async run({ id, related, ...parameters }, reading) {
    const type = storedType(reading.world, "organization");
    const record = await recordView(reading, type, id);
    const isOwn = (await ownProfileHref(reading)) !== undefined;
    const asked = readListingQuery(parameters as UrlParameters);
    return {
      record: { ...record, details: record.details.filter(({ label }) => label !== "ID") },
      related: isOwn ? undefined : await relatedRecords(reading, await findVisible(reading, type, id), related, asked),
    };
  },
});
