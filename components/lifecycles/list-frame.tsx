import type { ReactNode } from "react";
import type { BulkAction } from "@/components/data-table/bulk-bar";
import { DataTable } from "@/components/data-table/data-table";
import { ButtonLink } from "@/components/ui/button";
import type { Noun } from "@/components/ui/counts";
import { LinkTabs } from "@/components/ui/link-tabs";
import { PageHeader } from "@/components/ui/page-header";
import type { ListingPage } from "@/lib/listing/define-listing";
import { MASK_MEANS } from "./words";

const LISTS = {
  "/lifecycles": {
    label: "Lifecycles",
    noun: ["lifecycle", "lifecycles"],
    description: "The states that an object goes through, and who may do what in each.",
    without: "Until one is applied, nobody can create or see an object.",
  },
  "/masks": {
    label: "Person Masks",
    noun: ["mask", "masks"],
    description: MASK_MEANS,
    without: "A person without a mask is not capped.",
  },
  "/access-rules": {
    label: "Access Rules",
    noun: ["access rule", "access rules"],
    description: "They narrow access to an attribute or a type of relationship, and decide programs and forms.",
    without: "Attributes and relationships follow their objects, and nobody may use a program or a form.",
  },
  "/grants": {
    label: "Grants",
    noun: ["grant", "grants"],
    description: "Accesses that one person has lent another on one object. A grant lapses while its grantor lacks them.",
    without: "People with the access Grant make them, on an object's page.",
  },
} satisfies Record<string, { label: string; noun: Noun; description: string; without: string }>;

type ListFrameProps = ListingPage & { path: keyof typeof LISTS; mayChange?: boolean; bulkActions?: BulkAction[] };

/** One of the four lists of lifecycle access, with tabs to the others. */
export function ListFrame({ path, title, listing, mayChange, bulkActions }: ListFrameProps): ReactNode {
  const { noun, description, without } = LISTS[path];
  const create = mayChange && (
    <ButtonLink href={`${path}/new`} variant="primary" icon="add">
      New {noun[0]}
    </ButtonLink>
  );
  return (
    <>
      <PageHeader title={title} description={description} actions={create} />
      <LinkTabs
        label="Lifecycle access"
        tabs={Object.entries(LISTS).map(([href, { label }]) => ({ label, href, current: href === path }))}
      />
      <DataTable
        {...{ listing, noun, bulkActions }}
        exportPath={`${path}/export`}
        empty={{ icon: "lifecycles", title: `No ${noun[1]} yet`, description: without, action: create }}
      />
    </>
  );
}
