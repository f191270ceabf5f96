"use client";

import { clsx } from "clsx";
import type { ReactNode } from "react";
import { useFormContext, useWatch } from "react-hook-form";
import { setScreenLevels } from "@/app/actions/roles";
import { TableFrame } from "@/components/data-table/table-frame";
import { Form } from "@/components/form/form";
import { indexBy } from "@/lib/engine/cached";
import { SCREEN_LEVEL_LABELS } from "@/lib/engine/labels";
import { SCREEN_LEVELS } from "@/lib/engine/model";
import type { ResultOf } from "@/lib/guard/use-case";
import { roleHref } from "@/lib/links";
import type { LockedScreen } from "@/lib/roles/screens";
import type { showScreenLevelForm } from "@/lib/roles/set-screen-levels";

type Shown = ResultOf<typeof showScreenLevelForm>;

const CHOICES = [
  { value: "", label: "Not set" },
  ...SCREEN_LEVELS.map((value) => ({ value, label: SCREEN_LEVEL_LABELS[value] })),
];

interface RowProps {
  /** The screens that the row sets: one, or all of a process. */
  screens: readonly LockedScreen[];
  name: string;
  label: string;
  note?: string;
  isGroup?: boolean;
  saved: Shown["levels"];
}

/** A row is one radio group: Tab moves between rows, and the arrow keys between levels. */
function MatrixRow({ screens, name, label, note, isGroup, saved }: RowProps) {
  const { setValue } = useFormContext();
  const levels: string[] = useWatch({ name: screens.map(({ key }) => `levels.${key}`) });
  const isChanged = !isGroup && screens.some(({ key }, index) => levels[index] !== saved[key]);
  const choose = (level: string) => screens.forEach(({ key }) => setValue(`levels.${key}`, level, { shouldDirty: true }));
  const background = isGroup ? "bg-subtle!" : "bg-surface!";
  return (
    <tr className={clsx(isGroup && "bg-subtle")}>
      <th
        scope="row"
        className={clsx(
          "sticky left-0 z-10 min-w-32 text-sm! whitespace-normal! text-ink!",
          background,
          isGroup ? "font-semibold!" : "font-normal! sm:pl-6!",
        )}
      >
        {label} <span className="text-xs font-normal text-muted max-sm:block">{note}</span>
        {isChanged && <span className="ml-2 text-xs font-medium text-accent">Changed</span>}
      </th>
      {CHOICES.map(({ value, label: level }) => (
        <td key={value} className={clsx("border-b! p-0! align-middle!", value && !isGroup && "has-checked:bg-accent-soft!")}>
          <label className="grid h-9 cursor-pointer place-items-center">
            <input
              type="radio"
              name={name}
              aria-label={`${isGroup ? `All of ${label}` : label}: ${level}`}
              checked={levels.every((each) => each === value)}
              onChange={() => choose(value)}
              className={clsx("size-4 scroll-mt-12", !value && "accent-muted")}
            />
          </label>
        </td>
      ))}
    </tr>
  );
}

export function ScreenLevelMatrix({ id, name, screens, levels, revision }: Shown): ReactNode {
  return (
    <Form
      action={setScreenLevels}
      defaultValues={{ id, levels, startedFrom: revision }}
      successMessage={`The screen levels of ${name} are saved`}
      hrefAfter={roleHref(id)}
      cancelHref={roleHref(id)}
    >
      <TableFrame label="Screen levels" className="max-h-[max(20rem,calc(100dvh-24rem))]">
        <thead className="sticky top-0 z-20">
          <tr>
            <th scope="col" className="sticky left-0">
              Screen
            </th>
            {CHOICES.map(({ value, label }) => (
              <th key={value} scope="col" className="text-center sm:w-26">
                {label}
              </th>
            ))}
          </tr>
        </thead>
        {[...indexBy(screens, ({ process }) => [process])].map(([process, members]) => (
          <tbody key={process}>
            <MatrixRow screens={members} name={`all ${process}`} label={process} note="Set all" isGroup saved={levels} />
            {members.map((screen) => (
              <MatrixRow
                key={screen.key}
                screens={[screen]}
                name={screen.key}
                label={screen.label}
                note={`Default: ${SCREEN_LEVEL_LABELS[screen.byDefault]}`}
                saved={levels}
              />
            ))}
          </tbody>
        ))}
      </TableFrame>
    </Form>
  );
}
