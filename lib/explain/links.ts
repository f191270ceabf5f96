import { withParameters } from "@/lib/links";
import type { Column, ListingQuery, RichCell } from "@/lib/listing/listing";

type Asked = Partial<Record<"person" | "action" | "type" | "record" | "at", string>>;

export const explainHref = (asked: Asked): string => withParameters("/audit/explain", asked);

export const explainCell = (asked: Asked): RichCell => ({ text: "Explain", href: explainHref(asked) });

/** The last column of an audit report. Paper and files have no use for it. */
export const explainColumn = ({ print }: ListingQuery, purpose: "screen" | "file"): Column[] =>
  print || purpose === "file" ? [] : [{ id: "explain", label: "Details" }];
