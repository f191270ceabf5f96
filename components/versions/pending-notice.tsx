import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import type { VersionInfo } from "@/lib/versions/describe-versions";

function changeInWords({ version, pending, status, outlook, fixed, to }: VersionInfo): string {
  const by = pending!.by;
  if (pending!.change === "removed") return `${by} deleted version ${version}.`;
  if (status === "draft") return `${by} saved version ${version} as a draft, which gives nobody anything.`;
  const what = !fixed ? "activated" : outlook ? "changed" : to ? `set ${to} as the end of` : "cleared the end of";
  return `${by} ${what} version ${version}.${outlook ? ` ${outlook}.` : ""}`;
}

/** Says what is pending among all the versions of one permission or authorization. Nothing, if nothing is. */
export function PendingNotice({ versions }: { versions: readonly VersionInfo[] }): ReactNode {
  const pending = versions.filter((info) => info.pending);
  if (pending.length === 0) return null;
  const inEffect = versions.find(({ appliedStanding }) => appliedStanding === "in-effect");
  const matters = pending.some(({ status }) => status === "active");
  const meanwhile = inEffect ? `Until then, version ${inEffect.version} stays in effect as it was applied.` : "";
  return (
    <Notice
      tone={matters ? "warning" : "neutral"}
      title="Not applied yet"
      action={<ButtonLink href="/apply">Review pending changes</ButtonLink>}
    >
      {pending.map(changeInWords).join(" ")} {matters && meanwhile}
    </Notice>
  );
}
