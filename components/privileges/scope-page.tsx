import type { ReactNode } from "react";
import { deleteScope, restoreScope } from "@/app/actions/scopes";
import { SimpleTable } from "@/components/data-table/simple-table";
import { ActionButton } from "@/components/ui/action-button";
import { ButtonLink } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { Card, Section } from "@/components/ui/section";
import type { ResultOf } from "@/lib/guard/use-case";
import type { Column } from "@/lib/listing/listing";
import { scopeHref } from "@/lib/privileges/links";
import type { showScope } from "@/lib/scopes/show-scope";
import { Badges } from "./badges";
import { PendingPrivileges } from "./pending-privileges";

const COLUMNS: Column[] = [
  { id: "name", label: "Name" },
  { id: "kind", label: "Kind" },
  { id: "places", label: "Where", look: "lines" },
];

type Page = ResultOf<typeof showScope>;

function Actions({ id, label, revision, mayEdit, mayRestore, mayDelete }: Page) {
  const target = { id, startedFrom: revision };
  return (
    <>
      {mayRestore && (
        <ActionButton
          icon="undo"
          action={restoreScope.bind(null, target)}
          confirm={{
            title: `Restore the scope ${label} as shipped?`,
            description: "All that uses it follows, once this is applied.",
          }}
          successMessage="Restored"
        >
          Restore
        </ActionButton>
      )}
      {mayDelete && (
        <ActionButton
          icon="delete"
          action={deleteScope.bind(null, target)}
          confirm={{
            title: `Delete the scope ${label}?`,
            description: "Nothing uses it. Earlier dates still show it.",
            danger: true,
          }}
          successMessage="Deleted"
          hrefAfter="/scopes"
        >
          Delete
        </ActionButton>
      )}
      {mayEdit && (
        <ButtonLink href={`${scopeHref(id)}/edit`} icon="edit" variant="primary">
          Edit
        </ButtonLink>
      )}
    </>
  );
}

export function ScopePage({ page }: { page: Page }): ReactNode {
  const { id, label, badges, asOf, meaning, pendingAs, shippedAs, uses } = page;
  const others = Object.entries({ Pending: pendingAs, Shipped: shippedAs });
  return (
    <>
      <PageHeader
        breadcrumbs={[{ label: "Scopes", href: "/scopes" }]}
        title={label}
        badges={<Badges badges={badges} />}
        description={
          <>
            Scope <code>{id}</code>
          </>
        }
        actions={<Actions {...page} />}
      />
      {asOf && <Notice title={`As of ${asOf}`} />}
      <PendingPrivileges pending={page.pending} />
      <Section title="Holds when" description="“It” is the record, and “the person” is whoever acts on it.">
        <Card className="space-y-2 wrap-anywhere">
          {meaning && <p>{meaning}.</p>}
          {others.map(
            ([state, other]) =>
              other && (
                <p key={state}>
                  <span className="text-muted">
                    {state}
                    {other.note && other.note !== label && `, labelled “${other.note}”`}:
                  </span>{" "}
                  {other.text}.
                </p>
              ),
          )}
        </Card>
      </Section>
      <Section title="Where it is used">
        <SimpleTable
          label="Where it is used"
          columns={COLUMNS}
          rows={uses}
          empty="Nowhere. To use it, choose it in a cell of a privilege table."
        />
      </Section>
    </>
  );
}
