import type { ReactNode } from "react";
import { SimpleTable } from "@/components/data-table/simple-table";
import { CellView } from "@/components/ui/cell-view";
import { countInWords } from "@/components/ui/counts";
import { Link } from "@/components/ui/link";
import { Card, Section } from "@/components/ui/section";
import type { showAuthorization } from "@/lib/authorizations/show-authorization";
import type { ResultOf } from "@/lib/guard/use-case";
import { groupHref } from "@/lib/links";
import { AddPermissionDialog } from "./add-permission-dialog";
import { HolderShortcuts } from "./holder-shortcuts";

/** Direct permissions, then a person's inherited ones or a group's members. */
export function HoldingsView(page: ResultOf<typeof showAuthorization>): ReactNode {
  const { holder, name, info, columns, direct, inherited, members, preview, revision, time } = page;
  return (
    <div className="flex min-w-0 flex-col gap-6">
      <Section
        title={members ? "Permissions" : "Direct permissions"}
        actions={
          preview && (
            <>
              <HolderShortcuts holder={holder} holdsAny={direct.length + inherited.length > 0} />
              <AddPermissionDialog holder={holder} name={name} preview={preview} revision={revision} />
            </>
          )
        }
      >
        <SimpleTable
          label="Direct permissions"
          columns={columns}
          rows={direct}
          empty={
            info
              ? `Version ${info.version} gives no permissions.`
              : `${name} ${time ? "had" : "has"} no authorization of ${members ? "its" : "their"} own.`
          }
        />
      </Section>
      {inherited.map((group) => (
        <Section
          key={group.id}
          title={`Inherited from ${group.name}`}
          description={
            <>
              Version {group.version} of{" "}
              <Link href={group.href} className="link">
                the authorization of {group.name}
              </Link>
              {group.isPending && ", which has pending changes"}.
            </>
          }
        >
          <SimpleTable
            label={`Inherited from ${group.name}`}
            columns={columns}
            rows={group.rows}
            empty="It gives no permissions."
          />
        </Section>
      ))}
      {!members && inherited.length === 0 && (
        <Section title="Inherited permissions">
          <p className="text-muted">
            None: {name} {time ? "was" : "is"} in no group that has an authorization.
          </p>
        </Section>
      )}
      {members && (
        <Section title="Members" description={countInWords(members.total, ["person", "people"])}>
          {members.total > 0 && (
            <Card>
              <CellView cell={members.shown} />
              {members.total > members.shown.length &&
                ` and ${countInWords(members.total - members.shown.length, ["other", "others"])}`}
            </Card>
          )}
          {!time && (
            <Link href={groupHref(holder.group!)} className="link w-fit">
              Open the group
            </Link>
          )}
        </Section>
      )}
    </div>
  );
}
