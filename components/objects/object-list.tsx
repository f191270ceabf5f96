import type { ReactNode } from "react";
import { DataTable } from "@/components/data-table/data-table";
import { ButtonLink } from "@/components/ui/button";
import { LinkTabs } from "@/components/ui/link-tabs";
import { PageHeader } from "@/components/ui/page-header";
import type { ResultOf } from "@/lib/guard/use-case";
import { objectsHref } from "@/lib/objects/links";
import type { listObjects } from "@/lib/objects/list-objects";

export function ObjectList({ page }: { page: ResultOf<typeof listObjects.show> }): ReactNode {
  const { title, type, listing, tabs, mayCreate } = page;
  const create = mayCreate && (
    <ButtonLink href={objectsHref(type.id, "/new")} variant="primary" icon="add">
      New {type.noun[0]}
    </ButtonLink>
  );
  const description = mayCreate
    ? "There are none yet that you may see."
    : "There are none that you may see. If you expected some, ask their owner for a grant.";
  return (
    <>
      <PageHeader
        title={title}
        description="Those that you may see. What you may not read of them is left blank."
        actions={create}
      />
      {tabs.some(({ current }) => !current) && <LinkTabs label="Types" tabs={tabs} />}
      <DataTable
        listing={listing}
        noun={type.noun}
        exportPath={objectsHref(type.id, "/export")}
        empty={{ title: `No ${type.noun[1]} to show`, description, action: create }}
      />
    </>
  );
}
