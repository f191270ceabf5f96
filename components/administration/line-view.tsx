import type { ReactNode } from "react";
import { deleteLine, endLine } from "@/app/actions/administration";
import { ActionButton } from "@/components/ui/action-button";
import { Button } from "@/components/ui/button";
import { DescriptionList } from "@/components/ui/description-list";
import { Dialog } from "@/components/ui/dialog";
import { PageHeader } from "@/components/ui/page-header";
import { Card } from "@/components/ui/section";
import type { showLine } from "@/lib/administration/show-line";
import type { ResultOf } from "@/lib/guard/use-case";
import { LineForm } from "./line-form";
import { LineWarnings } from "./line-warnings";

type Shown = ResultOf<typeof showLine>;

const LIST = { label: "System Administration", href: "/system-administration" };

const MEANINGS = {
  full: "While it counts, this line opens every ERP record to them, whatever their permissions say. Screen levels still apply.",
  none: "While it counts, this line closes every ERP record to them. It wins over every permission, and over full access.",
};

const AFTERWARDS = {
  full: "They lose what this line gives them at once.",
  none: "This opens data: their permissions, and any full access, count again at once.",
};

function Actions({ line, person, revision, inWords, canEnd }: Shown) {
  const effect = canEnd ? AFTERWARDS[line.access] : "It no longer counts, so nobody's access changes.";
  return (
    <>
      <ActionButton
        icon="delete"
        action={deleteLine.bind(null, { id: line.id, startedFrom: revision })}
        confirm={{
          title: `Delete the ${inWords}?`,
          description: `${effect} Audits of earlier dates still show it.`,
          danger: true,
        }}
        successMessage="The line is deleted"
        hrefAfter={LIST.href}
      >
        Delete
      </ActionButton>
      {canEnd && (
        <ActionButton
          icon="lock"
          action={endLine.bind(null, { id: line.id, startedFrom: revision })}
          confirm={{ title: `End the ${inWords} now?`, description: `${effect} The line stays in the list, not active.` }}
          successMessage="The line has ended"
        >
          End now
        </ActionButton>
      )}
      <Dialog
        title={`Edit the line of ${person.label}`}
        trigger={
          <Button variant="primary" icon="edit">
            Edit
          </Button>
        }
      >
        <LineForm {...{ line, person, revision }} />
      </Dialog>
    </>
  );
}

export function LineView(shown: Shown): ReactNode {
  const { line, person, facts, mayChange } = shown;
  return (
    <>
      <PageHeader
        breadcrumbs={[LIST]}
        title={person.label}
        description={MEANINGS[line.access]}
        actions={mayChange && <Actions {...shown} />}
      />
      <LineWarnings person={person} line={line} />
      <Card>
        <DescriptionList items={facts} />
      </Card>
    </>
  );
}
