import type { ReactNode } from "react";
import { LinkTabs } from "@/components/ui/link-tabs";

const TABS = { "/duties": "Conflicts", "/duty-rules": "Rules", "/duty-exceptions": "Exceptions" };

export function DutyTabs({ current }: { current: keyof typeof TABS }): ReactNode {
  return (
    <LinkTabs
      label="Segregation of duties"
      tabs={Object.entries(TABS).map(([href, label]) => ({ label, href, current: href === current }))}
    />
  );
}
