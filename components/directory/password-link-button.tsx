"use client";

import { type ReactNode, useState } from "react";
import { issuePasswordLink } from "@/app/actions/auth";
import { ActionButton } from "@/components/ui/action-button";
import { CopyField } from "@/components/ui/copy-field";
import { Dialog } from "@/components/ui/dialog";
import type { IssuedLink } from "@/lib/auth/credentials";

export function PasswordLinkButton({ person, name, isReset }: { person: string; name: string; isReset: boolean }): ReactNode {
  const [link, setLink] = useState<IssuedLink>();
  return (
    <>
      <ActionButton icon="key" action={() => issuePasswordLink({ person })} onSuccess={setLink}>
        {isReset ? "Reset password" : "Invite"}
      </ActionButton>
      {link && (
        <Dialog
          title={isReset ? `Reset the password of ${name}` : `Invite ${name}`}
          description={`Send this link to ${name} yourself. Whoever opens it chooses their password.`}
          open
          onOpenChange={() => setLink(undefined)}
        >
          <CopyField
            label="One-time link"
            value={window.location.origin + link.href}
            help={`It works once, within ${link.hours} hours, replaces any earlier link and is not shown again.`}
          />
        </Dialog>
      )}
    </>
  );
}
