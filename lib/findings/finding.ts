import { DAYS_AHEAD } from "@/lib/home/ending-access";
import type { Tone } from "@/lib/listing/listing";

/** The gravest first. `label` is for one finding, and `heading` for all of its kind. */
export const FINDING_KINDS = {
  fourEyes: { label: "Four eyes switched off", heading: "Times that four eyes was switched off lately", tone: "danger" },
  leaver: { label: "Held by a leaver", heading: "Things that leavers still hold", tone: "danger" },
  endless: { label: "No end", heading: "Assigned rules with no end", tone: "warning" },
  ending: { label: "Ends soon", heading: `Access that ends within ${DAYS_AHEAD} days`, tone: "info" },
  unmatched: { label: "Matches nothing", heading: "Rules that match nothing", tone: "neutral" },
  unheld: { label: "Held by nobody", heading: "Permissions that nobody holds", tone: "neutral" },
} satisfies Record<string, { label: string; heading: string; tone: Tone }>;

/** Something in the applied policy that an administrator should look at. */
export interface Finding {
  kind: keyof typeof FINDING_KINDS;
  subject: string;
  detail: string;
  /** Where it is mended. */
  href: string;
}
