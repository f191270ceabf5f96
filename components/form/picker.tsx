"use client";

import { clsx } from "clsx";
import { type AriaAttributes, type ReactNode, useId, useRef, useState } from "react";
import { Button } from "@/components/ui/button";
import { formatNumber } from "@/components/ui/counts";
import { Icon } from "@/components/ui/icon";
import { OptionList } from "@/components/ui/option-list";
import { Popover } from "@/components/ui/popover";
import type { Search } from "@/components/ui/use-search";
import type { Option } from "@/lib/listing/listing";
import { Chips } from "./chips";

export interface PickerSource {
  /** All the options; or give `search`, which is also asked for the empty text. */
  options?: readonly Option[];
  search?: Search<Option>;
  /** The labels of initial values that `options` lacks. */
  known?: readonly Option[];
  /** Takes values that need not exist yet, typed or pasted as a list. */
  allowCustom?: boolean;
  placeholder?: string;
  /** Chosen values that cannot be removed. */
  locked?: readonly string[];
}

type Choice =
  | { multiple: true; value: readonly string[]; onChange: (value: string[]) => void }
  | { multiple?: false; value: string; onChange: (value: string) => void };

type PickerProps = PickerSource & Choice & AriaAttributes & { label: string; id?: string; disabled?: boolean };

/** Picks one value (`""` for none) or several, by label. */
export function Picker(props: PickerProps): ReactNode {
  const { label, options, search, known, allowCustom, placeholder, locked = [], multiple, value, onChange, ...control } = props;
  const [open, setOpen] = useState(false);
  const [picked, setPicked] = useState<Option[]>([]);
  const button = useRef<HTMLButtonElement>(null);
  const labels = new Map([...picked, ...(known ?? []), ...(options ?? [])].map((option) => [option.value, option.label]));
  const labelOf = (value: string) => labels.get(value) ?? value;
  const chosen = [value].flat().filter((one) => one !== "");
  const choose = (values: string[]) => (multiple ? onChange([...new Set([...locked, ...values])]) : onChange(values[0] ?? ""));
  const clearable = !multiple && chosen.length > 0 && !control.disabled && !control["aria-required"];

  function pick(option: Option) {
    setPicked([...picked, option]);
    if (multiple)
      return choose(chosen.includes(option.value) ? chosen.filter((other) => other !== option.value) : [...chosen, option.value]);
    choose([option.value]);
    setOpen(false);
  }

  /** The button that did the removing is about to go, and the focus with it. */
  function keepOnly(values: string[]) {
    choose(values);
    button.current?.focus({ preventScroll: true });
  }

  function addPasted(values: string[]) {
    choose([...new Set([...chosen, ...values])]);
    setOpen(false);
  }

  const popupId = useId();
  const trigger = (
    <button
      type="button"
      role="combobox"
      aria-label={label}
      aria-expanded={open}
      aria-controls={popupId}
      {...control}
      ref={button}
      onKeyDown={(event) => {
        if (event.key !== "ArrowDown") return;
        event.preventDefault();
        setOpen(true);
      }}
      className="control flex h-8 items-center justify-between gap-2 text-left"
    >
      <span className={clsx("truncate", chosen.length === 0 && "text-muted", clearable && "pr-6")}>
        {chosen[0] === undefined
          ? (placeholder ?? "Choose…")
          : multiple
            ? `${formatNumber(chosen.length)} chosen`
            : labelOf(chosen[0])}
      </span>
      <Icon name="sort" className="text-muted" />
    </button>
  );
  return (
    <div className="flex min-w-0 flex-col gap-1.5">
      <div className="relative">
        <Popover id={popupId} label={`Options: ${label}`} trigger={trigger} open={open} onOpenChange={setOpen}>
          <OptionList
            {...{ label, options, search, chosen, allowCustom }}
            onPick={pick}
            onPasteList={multiple && allowCustom ? addPasted : undefined}
          />
        </Popover>
        {clearable && (
          <Button
            variant="ghost"
            size="small"
            icon="close"
            aria-label={`Clear ${label}`}
            onClick={() => keepOnly([])}
            className="absolute top-0.5 right-7"
          />
        )}
      </div>
      {multiple && chosen.length > 0 && (
        <Chips
          label={label}
          values={chosen}
          labelOf={labelOf}
          locked={locked}
          onChange={control.disabled ? undefined : keepOnly}
        />
      )}
    </div>
  );
}
