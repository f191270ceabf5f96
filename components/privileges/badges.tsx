import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import type { RichCell } from "@/lib/listing/listing";

export const Badges = ({ badges }: { badges: readonly RichCell[] }): ReactNode =>
  badges.map(({ text, tone }) => (
    <Badge key={text} tone={tone}>
      {text}
    </Badge>
  ));
