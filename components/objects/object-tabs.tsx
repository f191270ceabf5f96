import type { ReactNode } from "react";
import { LinkTabs } from "@/components/ui/link-tabs";
import { objectHref } from "@/lib/objects/links";

export function ObjectTabs({
  object,
  onHistory = false,
}: {
  object: { type: string; id: string };
  onHistory?: boolean;
}): ReactNode {
  const tabs = [
    { label: "Overview", href: objectHref(object), current: !onHistory },
    { label: "History", href: objectHref(object, "/history"), current: onHistory },
  ];
  return <LinkTabs label="Views" tabs={tabs} />;
}
