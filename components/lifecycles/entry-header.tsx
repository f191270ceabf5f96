import type { ReactNode } from "react";
import { ActionButton } from "@/components/ui/action-button";
import { ButtonLink } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import type { Outcome } from "@/lib/outcome";
import type { EntryStanding } from "@/lib/policy/show-entry";

interface EntryHeaderProps {
  list: { label: string; href: string };
  title: string;
  description: string;
  standing: EntryStanding;
  editHref?: string;
  deleting: { action: () => Promise<Outcome>; means: string };
}

/** The head of a lifecycle's, a mask's or an access rule's page. */
export function EntryHeader({ list, title, description, standing, editHref, deleting }: EntryHeaderProps): ReactNode {
  const { asOf, pending, mayChange } = standing;
  const actions = mayChange && (
    <>
      <ActionButton
        icon="delete"
        action={deleting.action}
        confirm={{ title: `Delete ${title}?`, description: deleting.means, danger: true }}
        successMessage="Deleted. That counts once applied."
        hrefAfter={list.href}
      >
        Delete
      </ActionButton>
      {editHref && (
        <ButtonLink href={editHref} variant="primary" icon="edit">
          Edit
        </ButtonLink>
      )}
    </>
  );
  return (
    <>
      <PageHeader breadcrumbs={[list]} title={title} description={description} actions={actions} />
      {asOf && <Notice title={`As applied at ${asOf}`} />}
      {pending && (
        <Notice tone="warning" title="Not applied yet" action={<ButtonLink href={pending.href}>Review the change</ButtonLink>}>
          {pending.text}
        </Notice>
      )}
    </>
  );
}
