import { useId, type ComponentProps, type ReactNode } from "react";
import { Select } from "@/components/form/controls";

type Props = Omit<ComponentProps<typeof Select>, "onChange"> & { label: string; onChange: (value: string) => void };

/** A choice that takes effect at once, outside any form. */
export function LabelledSelect({ label, onChange, ...props }: Props): ReactNode {
  const id = useId();
  return (
    <div className="flex w-full flex-col gap-1.5 sm:w-64">
      <label htmlFor={id} className="font-medium">
        {label}
      </label>
      <Select {...props} id={id} onChange={(event) => onChange(event.target.value)} />
    </div>
  );
}
