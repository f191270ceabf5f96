import type { ReactNode } from "react";
import { updateRecord } from "@/app/actions/records";
import { DeleteRecordButton } from "@/components/records/delete-record-button";
import { ActionButton } from "@/components/ui/action-button";
import { ButtonLink } from "@/components/ui/button";
import { CellView } from "@/components/ui/cell-view";
import { DescriptionList } from "@/components/ui/description-list";
import { LinkTabs } from "@/components/ui/link-tabs";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { Card } from "@/components/ui/section";
import { historyHref } from "@/lib/links";
import type { ListHeader } from "@/lib/pricing/list-header";
import { PRICE_LISTS } from "./breadcrumbs";
import { DuplicateDialog } from "./duplicate-dialog";

function Standing({ list: { type, id, revision, may, owner, isDraft, isOffered } }: { list: ListHeader }) {
  if (!may.update) {
    return (
      <Notice>
        {owner ? `This list belongs to ${owner}. ` : ""}You can read and export it{may.create && ", or duplicate it as your own"}.
      </Notice>
    );
  }
  const activate = updateRecord.bind(null, { type: type.id, id, startedFrom: revision, values: { status: "active" } });
  const action = (
    <ActionButton action={activate} successMessage="The list is active">
      Activate
    </ActionButton>
  );
  return (
    isDraft && (
      <Notice tone="neutral" action={action}>
        A draft gives no prices in a look-up.{isOffered && " The organizations that it is offered to can already read it."}
      </Notice>
    )
  );
}

/** A price list's name, details and tabs. */
export function ListFrame({ list, onHistory = false }: { list: ListHeader; onHistory?: boolean }): ReactNode {
  const { type, id, code, title, href, owner, standing, details, may } = list;
  return (
    <>
      <PageHeader
        breadcrumbs={[PRICE_LISTS]}
        title={title}
        description={owner ? `${code} · ${owner}` : code}
        badges={<CellView cell={standing} />}
        actions={
          <>
            {may.delete && <DeleteRecordButton {...{ type, id, title }} />}
            {may.create && <DuplicateDialog {...{ id, code, title }} />}
            {may.update && (
              <>
                <ButtonLink href={`${href}/offer`} icon="companies">
                  Offer
                </ButtonLink>
                <ButtonLink href={`${href}/edit`} icon="edit">
                  Edit details
                </ButtonLink>
              </>
            )}
          </>
        }
      />
      <div className="empty:hidden print:hidden">
        <Standing list={list} />
      </div>
      <Card>
        <DescriptionList items={details} />
      </Card>
      <LinkTabs
        label="Views"
        tabs={[
          { label: "Lines", href, current: !onHistory },
          { label: "History", href: historyHref(href), current: onHistory },
        ]}
      />
    </>
  );
}
