"use client";

import { type ReactNode, useState } from "react";
import { inviteWaiting } from "@/app/actions/directory";
import { ActionButton } from "@/components/ui/action-button";
import { CopyField } from "@/components/ui/copy-field";
import { countInWords } from "@/components/ui/counts";
import { Dialog } from "@/components/ui/dialog";
import { Notice } from "@/components/ui/notice";
import type { MailedLink } from "@/lib/auth/mail-links";
import { listInWords } from "@/lib/engine/labels";
import { addressOf, linkTerms } from "./issued-link";

interface WaitingProps {
  total: number;
  /** As many as are invited at once. */
  next: readonly { id: string; name: string }[];
  isMailed: boolean;
}

const LINKS: [string, string] = ["link", "links"];

function IssuedLinks({ links }: { links: readonly MailedLink[] }) {
  const count = (delivery: MailedLink["delivery"]) => links.filter((link) => link.delivery === delivery).length;
  return (
    <>
      {count("sent") > 0 && <Notice tone="good">Mailed {countInWords(count("sent"), LINKS)}.</Notice>}
      {count("failed") > 0 && (
        <Notice tone="warning">{countInWords(count("failed"), LINKS)} could not be mailed. Send these yourself.</Notice>
      )}
      {links
        .filter(({ delivery }) => delivery !== "sent")
        .map((link) => (
          <CopyField key={link.person} label={`${link.name}, ${link.email}`} value={addressOf(link)} />
        ))}
    </>
  );
}

/** Offers to invite those who have no way to sign in yet, as after an import. */
export function WaitingNotice({ total, next, isMailed }: WaitingProps): ReactNode {
  const [links, setLinks] = useState<MailedLink[]>();
  const names = next.map(({ name }) => name);
  const invite = (
    <ActionButton
      icon="key"
      action={() => inviteWaiting({ people: next.map(({ id }) => id) })}
      confirm={{
        title: `Invite ${listInWords(names, "and")}?`,
        description: isMailed ? "Each is mailed a one-time link." : "You get a one-time link for each, to send on yourself.",
      }}
      onSuccess={setLinks}
    >
      {total > next.length ? `Invite the first ${next.length}` : "Invite them"}
    </ActionButton>
  );
  return (
    <>
      {total > 0 && (
        <div className="print:hidden">
          <Notice action={invite}>{countInWords(total, ["user has", "users have"])} no password and no open invitation.</Notice>
        </div>
      )}
      {links && (
        <Dialog
          wide
          open
          title="Invitations"
          description={`Each user has a link of their own. ${linkTerms(links[0]!)}`}
          onOpenChange={() => setLinks(undefined)}
        >
          <IssuedLinks links={links} />
        </Dialog>
      )}
    </>
  );
}
