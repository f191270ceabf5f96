"use client";

import { type ReactNode, useState } from "react";
import { issuePasswordLink } from "@/app/actions/auth";
import { ActionButton } from "@/components/ui/action-button";
import { Dialog } from "@/components/ui/dialog";
import type { MailedLink } from "@/lib/auth/mail-links";
import { IssuedLink } from "./issued-link";

export function PasswordLinkButton({ person, name, isReset }: { person: string; name: string; isReset: boolean }): ReactNode {
  const [link, setLink] = useState<MailedLink>();
  return (
    <>
      <ActionButton icon="key" action={() => issuePasswordLink({ person })} onSuccess={setLink}>
        {isReset ? "Reset password" : "Invite"}
      </ActionButton>
      {link && (
        <Dialog
          title={isReset ? `Reset the password of ${name}` : `Invite ${name}`}
          description={`Whoever opens the link chooses their password.${isReset ? " The old one works until then." : ""}`}
          open
          onOpenChange={() => setLink(undefined)}
        >
          <IssuedLink link={link} />
        </Dialog>
      )}
    </>
  );
}
