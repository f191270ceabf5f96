import type { ReactNode } from "react";
import { assignLinkedRole } from "@/app/actions/roles";
import { ActionButton } from "@/components/ui/action-button";
import { DescriptionList } from "@/components/ui/description-list";
import { Notice } from "@/components/ui/notice";
import { Card } from "@/components/ui/section";
import { countInWords, listInWords } from "@/lib/engine/labels";
import type { RoleLink } from "@/lib/roles/link";

const MOST_NAMED = 100;

function Lacking({ id, lacking, permission, mayAssign }: RoleLink) {
  const count = countInWords(lacking.length, "holder");
  const names = lacking.map(({ name }) => name);
  const caveat = permission.isInEffect ? "" : ` No version of ${id} is in effect, so it gives them nothing until one is.`;
  const assign = mayAssign && (
    <ActionButton
      icon="authorizations"
      action={assignLinkedRole.bind(null, { id, people: lacking.map((person) => person.id) })}
      confirm={{
        title: `Assign ${id} to ${count}?`,
        description: `It is added to the authorizations of ${listInWords(names, "and")}, as changes that wait for Apply.${caveat}`,
        label: "Assign",
      }}
      successMessage="Assigned. The changes wait for Apply."
    >
      Assign it to them
    </ActionButton>
  );
  return (
    <Notice title={`${count} ${lacking.length === 1 ? "lacks" : "lack"} the authorization role`} action={assign}>
      {listInWords(names, "and", MOST_NAMED)}
    </Notice>
  );
}

/** Both ends of a link, and how far the role's holders have the authorization role. */
export function RoleLinkView({ link }: { link: RoleLink }): ReactNode {
  const { id, role, permission, assigned, pending, lacking, passedOver } = link;
  const holders = [
    `${assigned} assigned`,
    pending > 0 && `${pending} waiting for Apply`,
    lacking.length > 0 && `${lacking.length} not assigned`,
    passedOver > 0 && `${passedOver} not currently an employee`,
  ];
  return (
    <>
      <Card>
        <DescriptionList
          items={[
            { label: "Application role", value: { text: role.name, href: role.href } },
            { label: "Authorization role", value: { text: id, href: permission.href, note: permission.process } },
            { label: "Its status", value: permission.badge },
            { label: "Holders of the application role", value: holders.filter(Boolean).join(", ") },
          ]}
        />
      </Card>
      {lacking.length > 0 && <Lacking {...link} />}
    </>
  );
}
