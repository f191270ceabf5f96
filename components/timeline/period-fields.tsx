"use client";

import type { ReactNode } from "react";
import { useFormContext, useWatch } from "react-hook-form";
import { findActionsDuring, findDuring } from "@/app/actions/audit";
import { MomentField } from "@/components/audit/moment-field";
import { RecordFields, useEmptiedWithType } from "@/components/audit/question-fields";
import { SegmentedField } from "@/components/form/choice-fields";
import { PickerField } from "@/components/form/picker-field";
import type { MomentChoice } from "@/lib/audit/occasion";
import type { Option } from "@/lib/listing/listing";
import { usualPeriods } from "./usual-periods";

/** The period in the form; or its one date. */
function usePeriod(): { from?: string; to?: string } {
  const [from, to, at]: (string | undefined)[] = useWatch({ name: ["from", "to", "at"] });
  return { from: from ?? at, to: to ?? at };
}

/** Holds `from` and `to`. */
export function PeriodFields({ moment, problem }: { moment: MomentChoice; problem?: string }): ReactNode {
  const { setValue } = useFormContext();
  const chosen = usePeriod();
  return (
    <div className="flex basis-full! flex-wrap items-start gap-x-4 gap-y-2">
      <MomentField moment={moment} name="from" label="From" help={`${moment.timeZone}. Both ends are included.`} />
      <MomentField
        moment={moment}
        name="to"
        label="To"
        help={
          problem && (
            <p role="alert" className="font-medium text-danger">
              {problem}
            </p>
          )
        }
      />
      <div role="group" aria-label="Usual periods" className="grid grid-cols-2 gap-x-1 sm:mt-5">
        {usualPeriods(moment.today).map(({ label, from, to }) => (
          <button
            key={label}
            type="button"
            aria-pressed={from === chosen.from && to === chosen.to}
            className="h-6 rounded-md px-2 text-left font-medium text-muted hover:bg-hover aria-pressed:bg-accent-soft aria-pressed:text-accent"
            onClick={() => {
              setValue("from", from);
              setValue("to", to);
            }}
          >
            {label}
          </button>
        ))}
      </div>
    </div>
  );
}

/** A type of any kind of policy, and one of the records that it had at some time of the period. */
export function RecordDuringFields(props: Omit<Parameters<typeof RecordFields>[0], "search">): ReactNode {
  const period = usePeriod();
  return <RecordFields {...props} search={(type, text) => findDuring({ ...period, type, text })} />;
}

export function ActionField({ known, placeholder }: { known: readonly Option[]; placeholder: string }): ReactNode {
  const type: string = useWatch({ name: "type" });
  const period = usePeriod();
  useEmptiedWithType("action");
  return (
    <PickerField
      name="action"
      label="Action"
      className="sm:max-w-80"
      known={known}
      disabled={!type}
      placeholder={type ? placeholder : "Choose a type first"}
      search={(text) => findActionsDuring({ ...period, type, text })}
    />
  );
}

const WHOSE = [
  { value: "person", label: "Person" },
  { value: "group", label: "Group" },
  { value: "everyone", label: "Everyone" },
];

/** Whose access, and to what. Everyone's is asked about one record only. */
export function WhoseFields({
  holders,
  ...records
}: Parameters<typeof RecordDuringFields>[0] & { holders: readonly Option[] }): ReactNode {
  const whose: string = useWatch({ name: "whose" });
  const period = usePeriod();
  const [label, type] = whose === "group" ? ["Group", "group"] : ["Person", "user"];
  return (
    <>
      <SegmentedField name="whose" label="Whose access" options={WHOSE} className="grow-0! basis-auto!" />
      {whose !== "everyone" && (
        <PickerField
          key={whose}
          name={whose}
          label={label}
          known={holders}
          search={(text) => findDuring({ ...period, type, text })}
        />
      )}
      <RecordDuringFields {...records} open={whose === "everyone" ? undefined : { type: "All types", record: "All records" }} />
    </>
  );
}
