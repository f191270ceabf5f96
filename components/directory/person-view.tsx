import type { ReactNode } from "react";
import { removeMembers, setDisabled } from "@/app/actions/directory";
import { BindingCard } from "@/components/auth/binding-card";
import { SimpleTable } from "@/components/data-table/simple-table";
import { RecordDetails } from "@/components/records/record-details";
import { RecordHeader } from "@/components/records/record-header";
import { ImpactPreview } from "@/components/impact/impact-preview";
import { ActionButton } from "@/components/ui/action-button";
import { Badge } from "@/components/ui/badge";
import { CellView } from "@/components/ui/cell-view";
import { Card, Section } from "@/components/ui/section";
import type { showPerson, SignInState } from "@/lib/directory/show-person";
import type { ResultOf } from "@/lib/guard/use-case";
import type { Column, Row } from "@/lib/listing/listing";
import { HolderButtons } from "./holder-buttons";
import { AddToGroup } from "./membership-dialogs";
import { PasswordLinkButton } from "./password-link-button";

interface PersonProps {
  person: ResultOf<typeof showPerson>;
}

const SIGN_IN: Record<SignInState, string> = {
  inactive: "Cannot sign in while disabled or outside their period, and is denied everything.",
  "no-email": "Cannot sign in without an email address.",
  "no-passwords": "Signs in by single sign-on only: passwords are switched off.",
  "has-password": "Can sign in with their email address and password.",
  invited: "Has been invited, and has not chosen a password yet.",
  "not-invited": "Cannot sign in yet: has no password and no open invitation.",
};

/** Where there is single sign-on, having no password keeps nobody out. */
const BESIDE_SIGN_ON: Partial<Record<SignInState, string>> = {
  "no-email": "Has no email address, so can use no password.",
  "not-invited": "Has no password and no open invitation.",
};

const GROUP_COLUMNS: Column[] = [
  { id: "name", label: "Group" },
  { id: "id", label: "ID", look: "code" },
];

export function PersonHeader({ person: { record, status, isStaff, employee, disabled, links, may } }: PersonProps): ReactNode {
  const disable = may.changeStatus && !disabled && (
    <ActionButton
      icon="lock"
      action={setDisabled.bind(null, { id: record.id, disabled: true })}
      successMessage={`Disabled ${record.title}`}
    >
      Disable instead
    </ActionButton>
  );
  const badges = (
    <>
      <CellView cell={status} />
      {isStaff && !employee && <Badge>Not an employee</Badge>}
    </>
  );
  return <RecordHeader record={record} badges={badges} actions={<HolderButtons links={links} />} insteadOfDeleting={disable} />;
}

function SignIn({ person: { record, signIn, signOn, disabled, may } }: PersonProps) {
  const { id, title } = record;
  const [verb, effect] = disabled
    ? ["Enable", "Their roles and permissions count again at once."]
    : ["Disable", "They are denied everything at once and cannot sign in. Everything else about them is kept."];
  return (
    <Section title="Signing in">
      <Card className="flex flex-wrap items-center gap-2">
        <p className="grow">{(signOn && BESIDE_SIGN_ON[signIn]) ?? SIGN_IN[signIn]}</p>
        {may.resetPassword && ["has-password", "invited", "not-invited"].includes(signIn) && (
          <PasswordLinkButton person={id} name={title} isReset={signIn === "has-password"} />
        )}
        {may.changeStatus && (
          <ActionButton
            icon={disabled ? "undo" : "lock"}
            action={setDisabled.bind(null, { id, disabled: !disabled })}
            confirm={{ title: `${verb} ${title}?`, description: effect, danger: !disabled }}
            successMessage={`${verb}d ${title}`}
          >
            {verb}
          </ActionButton>
        )}
      </Card>
      {signOn && <BindingCard person={id} name={title} signOn={signOn} mayChange={may.resetPassword} />}
    </Section>
  );
}

function Groups({ person: { record, groups, isStaff, may } }: PersonProps) {
  if (!groups) return null;
  const { id, title } = record;
  function removal(row: Row) {
    const group = groups?.find((each) => each.id === row.id);
    if (!group?.mayLeave) return null;
    return (
      <ActionButton
        size="small"
        variant="ghost"
        aria-label={`Remove from ${group.name}`}
        action={removeMembers.bind(null, { group: group.id, members: [id] })}
        confirm={{
          title: `Remove ${title} from ${group.name}?`,
          description: (
            <>
              They lose what the group gives them at once.
              <ImpactPreview edits={[{ type: "group", ids: [group.id], field: "members", remove: [id] }]} />
            </>
          ),
        }}
        successMessage={`Removed from ${group.name}`}
      >
        Remove
      </ActionButton>
    );
  }
  return (
    <Section title="Groups" actions={may.join && <AddToGroup person={id} name={title} />}>
      <SimpleTable
        label="Groups"
        columns={isStaff ? GROUP_COLUMNS : GROUP_COLUMNS.slice(0, 1)}
        rows={groups.map((group) => ({ id: group.id, href: group.href, cells: { name: group.name, id: group.id } }))}
        empty={`${title} is in no group.`}
        actions={groups.some(({ mayLeave }) => mayLeave) ? removal : undefined}
      />
    </Section>
  );
}

export function PersonOverview({ person }: PersonProps): ReactNode {
  return (
    <>
      <RecordDetails record={person.record} />
      <Groups person={person} />
      <SignIn person={person} />
    </>
  );
}
