"use client";

import type { ReactNode } from "react";
import { CopyField } from "@/components/ui/copy-field";
import { Notice } from "@/components/ui/notice";
import type { MailedLink } from "@/lib/auth/mail-links";

export const linkTerms = ({ hours }: MailedLink): string =>
  `It works once, within ${hours} hours, replaces any earlier link and is not shown again.`;

export const addressOf = ({ href }: MailedLink): string => window.location.origin + href;

/** A link that was just issued, and what became of its mail. */
export function IssuedLink({ link }: { link: MailedLink }): ReactNode {
  const { delivery, name, email } = link;
  return (
    <>
      {delivery === "sent" && <Notice tone="good">The link was mailed to {email}.</Notice>}
      {delivery === "off" && (
        <Notice>
          Send this link to {name} yourself, at {email}.
        </Notice>
      )}
      {delivery === "failed" && (
        <Notice tone="warning" title={`The mail to ${email} could not be sent`}>
          The link works all the same. Send it to {name} yourself.
        </Notice>
      )}
      <CopyField label="One-time link" value={addressOf(link)} help={linkTerms(link)} />
    </>
  );
}
