import type { ReactNode } from "react";
import { LinkTabs } from "@/components/ui/link-tabs";
import { PageHeader } from "@/components/ui/page-header";

const TABS = [
  { label: "Roles", href: "/roles" },
  { label: "Screen levels", href: "/screen-levels" },
];

export function RolesHeader({ current, actions }: { current: string; actions?: ReactNode }): ReactNode {
  return (
    <>
      <PageHeader
        title="Application Roles"
        description="An ERP role (AMS or DEM) says what a person may do on each screen; permissions say with which records. Other roles get their rights from privilege tables."
        actions={actions}
      />
      <LinkTabs label="Application Roles" tabs={TABS.map((tab) => ({ ...tab, current: tab.href === current }))} />
    </>
  );
}
