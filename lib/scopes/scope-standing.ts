import type { RichCell } from "@/lib/listing/listing";
import { isSame } from "@/lib/model/same";
import { SHIPPED } from "@/lib/presets/shipped";
import type { Standpoint } from "@/lib/privileges/standpoint";

/** Whose a scope is, and whether a change to it is pending. */
export function standingOf({ applied, edited }: Pick<Standpoint, "applied" | "edited">, id: string): RichCell[] {
  const [is, becomes, ships] = [applied, edited, SHIPPED].map(({ scopes }) => scopes.get(id));
  const origin: RichCell = !ships
    ? { text: "Your own", tone: "info" }
    : isSame(is, ships)
      ? { text: "As shipped", tone: "neutral" }
      : { text: "Edited", tone: "info" };
  return isSame(is, becomes) ? [origin] : [origin, { text: becomes ? "Pending" : "Removal pending", tone: "warning" }];
}
