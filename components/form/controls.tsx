import { clsx } from "clsx";
import type { ComponentProps, ReactNode } from "react";
import { Icon } from "@/components/ui/icon";
import type { Option } from "@/lib/listing/listing";

export function Input({ className, ...props }: ComponentProps<"input">): ReactNode {
  return <input {...props} className={clsx("control h-8", className)} />;
}

type SelectProps = ComponentProps<"select"> & {
  options: readonly Option[];
  /** The label of the empty choice. Without it there is none. */
  placeholder?: string;
};

export function Select({ options, placeholder, className, ...props }: SelectProps): ReactNode {
  return (
    <div className="relative min-w-0">
      <select {...props} className={clsx("control h-8 appearance-none truncate py-0 pr-8", className)}>
        {placeholder !== undefined && <option value="">{placeholder}</option>}
        {options.map(({ value, label }) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
      <Icon name="expand" className="pointer-events-none absolute top-1/2 right-2.5 -translate-y-1/2 text-muted" />
    </div>
  );
}
