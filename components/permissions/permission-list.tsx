"use client";

import type { ReactNode } from "react";
import { expireAssignedRules } from "@/app/actions/permissions";
import type { BulkAction } from "@/components/data-table/bulk-bar";
import { DataTable } from "@/components/data-table/data-table";
import { ButtonLink } from "@/components/ui/button";
import { LinkTabs } from "@/components/ui/link-tabs";
import { PageHeader } from "@/components/ui/page-header";
import { withParameters } from "@/lib/links";
import { KIND_SCREENS } from "@/lib/permissions/kind-screens";
import type { PermissionListPage } from "@/lib/permissions/list-permissions";
import { EXPIRY_AT_ONCE } from "./expiry-words";

const EXPIRE: BulkAction = {
  label: "Expire",
  danger: true,
  confirm: EXPIRY_AT_ONCE,
  done: "Expired, with immediate effect",
  run: (ids) => expireAssignedRules({ ids }),
};

export function PermissionList({ kind, process, listing, tabs, mayUpdate, mayExpire }: PermissionListPage): ReactNode {
  const { title, href, noun, description } = KIND_SCREENS[kind ?? "all"];
  const create = mayUpdate && (
    <>
      {kind === "assigned-rule" && (
        <ButtonLink href="/assigned-rules/cover" icon="calendar">
          Holiday cover
        </ButtonLink>
      )}
      {kind === "role" && (
        <ButtonLink href="/roles" icon="link">
          Link application roles
        </ButtonLink>
      )}
      {(!kind || kind === "role") && (
        <ButtonLink href="/templates" icon="roles">
          Start from a template
        </ButtonLink>
      )}
      <ButtonLink href={withParameters("/permissions/new", { kind, process })} variant="primary" icon="add">
        New {noun[0]}
      </ButtonLink>
    </>
  );
  return (
    <>
      <PageHeader title={title} description={description} actions={create} />
      <LinkTabs label="Kinds of permission" tabs={tabs} />
      <DataTable
        listing={listing}
        noun={noun}
        exportPath={`${href}/export`}
        bulkActions={mayExpire ? [EXPIRE] : []}
        empty={{
          icon: "permissions",
          title: `No ${noun[1]} yet`,
          description: !mayUpdate
            ? "They appear here once a security administrator writes them."
            : kind
              ? "Write one, then assign and apply it."
              : "Until there are some, employees have each process's default level.",
          action: create,
        }}
      />
    </>
  );
}
