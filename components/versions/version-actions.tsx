"use client";

import type { ReactNode } from "react";
import { activateVersion, deleteVersion, endVersion, expireVersion, newVersion } from "@/app/actions/versions";
import { Form } from "@/components/form/form";
import { DateField } from "@/components/form/text-fields";
import { EXPIRY_AT_ONCE } from "@/components/permissions/expiry-words";
import { ActionButton } from "@/components/ui/action-button";
import { Button, ButtonLink } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { Notice } from "@/components/ui/notice";
import type { VersionInfo } from "@/lib/versions/describe-versions";
import { supersededInWords } from "@/lib/versions/standing-words";
import { compareVersionsHref, editVersionHref, versionHref } from "@/lib/versions/version-links";

function ActivationInWords({ activation, from, to }: VersionInfo) {
  const { standing, replaces, supersedes } = activation!;
  const replacing = replaces === undefined ? "" : ` and replaces version ${replaces}`;
  return (
    <div className="space-y-3">
      <p>
        Once applied, it {standing === "scheduled" ? `takes effect on ${from}` : "takes effect"}
        {replacing}. After that, only its end and expiry can change.
      </p>
      {standing === "ended" && <Notice tone="warning">Its period ended on {to}, so it will give nothing.</Notice>}
      {supersedes.length > 0 && <Notice tone="warning">{supersededInWords(supersedes)}</Notice>}
    </div>
  );
}

function expiryInWords({ standing, from }: VersionInfo): string {
  return standing === "scheduled"
    ? `Once applied, no version counts from ${from}: an older one does not carry on in its place. To keep one, make a new version from it.`
    : "Once applied, it stops counting, and no older version comes back. It stays on record for audits.";
}

interface VersionActionsProps {
  /** For the middle of a sentence, as `subjectInWords` gives it. */
  name: string;
  version: VersionInfo;
  versions: readonly VersionInfo[];
  mayUpdate: boolean;
  /** Needed to expire an assigned rule. */
  mayApply?: boolean;
}

/** The buttons for one version: only those that can work. */
export function VersionActions({ name, version: info, versions, mayUpdate, mayApply }: VersionActionsProps): ReactNode {
  const { target, version, status } = info;
  const can = (action: keyof VersionInfo["can"]) => mayUpdate && info.can[action];
  const which = `version ${version} of ${name}`;
  const other = versions.find((each) => each.version < version) ?? versions.findLast((each) => each.version > version);
  return (
    <>
      {other && (
        <ButtonLink
          icon="compare"
          href={compareVersionsHref(target, Math.min(version, other.version), Math.max(version, other.version))}
        >
          Compare
        </ButtonLink>
      )}
      {can("delete") && (
        <ActionButton
          icon="delete"
          action={() => deleteVersion(target)}
          confirm={{ title: `Delete ${which}?`, description: "It has never been in effect.", danger: true }}
          successMessage={`Version ${version} is deleted`}
          hrefAfter={({ remaining }) => (remaining ? versionHref(target) : `/${target.collection}`)}
        >
          {status === "draft" ? "Delete draft" : "Delete version"}
        </ActionButton>
      )}
      {can("end") && (
        <Dialog
          title={`Set the end of ${which}`}
          description="After its last day it stops counting, and no older version comes back."
          trigger={<Button icon="calendar">Set end date</Button>}
        >
          <Form
            action={endVersion}
            defaultValues={{ ...target, to: info.to ?? "" }}
            successMessage="Saved. Apply it to make it count."
          >
            <DateField name="to" label="Last day" help="Leave it empty for no end." />
          </Form>
        </Dialog>
      )}
      {can("expire") && info.expiresAtOnce && mayApply && (
        <ActionButton
          action={() => expireVersion(target)}
          confirm={{ title: `Expire the assigned rule ${target.id} now?`, description: EXPIRY_AT_ONCE, danger: true }}
          successMessage={`${target.id} has expired`}
        >
          Expire
        </ActionButton>
      )}
      {can("expire") && !info.expiresAtOnce && (
        <ActionButton
          action={() => expireVersion(target)}
          confirm={{ title: `Expire ${which}?`, description: expiryInWords(info), danger: true }}
          successMessage={`Version ${version} expires once you apply it`}
        >
          Expire
        </ActionButton>
      )}
      {can("copy") && (info.fixed || !info.can.activate) && (
        <ActionButton
          icon="copy"
          variant={info.fixed ? "primary" : "secondary"}
          action={() => newVersion(target)}
          hrefAfter={(created) => editVersionHref(target, created)}
        >
          New version
        </ActionButton>
      )}
      {can("edit") && (
        <ButtonLink icon="edit" href={editVersionHref(target, version)}>
          Edit
        </ButtonLink>
      )}
      {can("activate") && (
        <ActionButton
          icon="check"
          variant="primary"
          action={() => activateVersion(target)}
          confirm={{ title: `Activate ${which}?`, description: <ActivationInWords {...info} /> }}
          successMessage={`Version ${version} is activated. Apply it to make it count.`}
        >
          Activate
        </ActionButton>
      )}
    </>
  );
}
