"use client";

import { type ReactNode, useState } from "react";
import { deleteObject, demoteObject, lockObject, promoteObject, unlockObject } from "@/app/actions/objects";
import { Button } from "@/components/ui/button";
import { Menu, MenuGroup, MenuItem } from "@/components/ui/menu";
import { withParameters } from "@/lib/links";
import { objectsHref } from "@/lib/objects/links";
import type { ObjectView } from "@/lib/objects/show-object";
import { OperationButton } from "./operation-button";
import { OperationDialog } from "./operation-dialog";
import { editForm, identityForms, ownerForms, progressForms, revisionForm, type OperationForm } from "./operation-forms";

/** Only what the person can do now. The foot of the page says why not the rest. */
export function ObjectActions({ object }: { object: ObjectView }): ReactNode {
  const { target, title, allowed, progress, lock, mayClone } = object;
  const [opened, setOpened] = useState<string>();
  const isOffered = ({ action, applies = true }: OperationForm): boolean => applies && allowed.includes(action);
  const groups = Object.entries({ Progress: progressForms(object), Identity: identityForms(object), Owners: ownerForms(object) })
    .map(([label, forms]) => ({ label, forms: forms.filter(isOffered) }))
    .filter(({ forms }) => forms.length > 0);
  const openForm = groups.flatMap(({ forms }) => forms).find(({ action }) => action === opened);
  const position = progress?.states.findIndex(({ id }) => id === progress.current) ?? 0;
  const towards = (step: number): string => (progress ? ` to ${progress.states[position + step]?.label}` : "");
  const edit = editForm(object);
  const shared = { target, subject: title };
  const breaking = {
    title: `Break the lock on ${title}?`,
    description: "Its holder may have changes that they can then no longer check in.",
  };
  const deleting = {
    title: `Delete ${title}?`,
    description: "Its grants go with it. This cannot be undone; audits of earlier dates still show it.",
  };

  return (
    <>
      {(groups.length > 0 || mayClone) && (
        <Menu trigger={<Button icon="more">More</Button>}>
          {mayClone && (
            <MenuItem icon="copy" href={withParameters(objectsHref(target.type, "/new"), { original: target.id })}>
              Clone
            </MenuItem>
          )}
          {groups.map(({ label, forms }) => (
            <MenuGroup key={label} label={label}>
              {forms.map(({ action, label: text }) => (
                <MenuItem key={action} onSelect={() => setOpened(action)}>
                  {text}
                </MenuItem>
              ))}
            </MenuGroup>
          ))}
        </Menu>
      )}
      {openForm && <OperationDialog {...shared} form={openForm} onClose={() => setOpened(undefined)} />}
      {allowed.includes("delete") && (
        <OperationButton
          target={target}
          operation={deleteObject}
          icon="delete"
          confirm={{ ...deleting, danger: true }}
          successMessage={`Deleted ${title}`}
        >
          Delete
        </OperationButton>
      )}
      {allowed.includes("unlock") ? (
        <OperationButton
          target={target}
          operation={unlockObject}
          icon="lock"
          confirm={lock?.isOwn ? undefined : breaking}
          successMessage="Unlocked"
        >
          Unlock
        </OperationButton>
      ) : (
        allowed.includes("lock") && (
          <OperationButton target={target} operation={lockObject} icon="lock" successMessage="Locked">
            Lock
          </OperationButton>
        )
      )}
      {isOffered(revisionForm) && (
        <OperationDialog {...shared} form={revisionForm} trigger={<Button icon="add">Revise</Button>} />
      )}
      {isOffered(edit) && (
        <OperationDialog {...shared} form={edit} wide submitLabel="Save" trigger={<Button icon="edit">Edit</Button>} />
      )}
      {allowed.includes("demote") && (
        <OperationButton target={target} operation={demoteObject} icon="undo" successMessage={`Demoted${towards(-1)}`}>
          Demote{towards(-1)}
        </OperationButton>
      )}
      {allowed.includes("promote") && (
        <OperationButton target={target} operation={promoteObject} variant="primary" successMessage={`Promoted${towards(1)}`}>
          Promote{towards(1)}
        </OperationButton>
      )}
    </>
  );
}
