"use client";

import { type ReactNode, useId, useRef } from "react";
import { toast } from "sonner";
import { Button } from "./button";

export function CopyField({ label, value, help }: { label: string; value: string; help?: string }): ReactNode {
  const id = useId();
  const input = useRef<HTMLInputElement>(null);

  async function copy() {
    input.current?.select();
    try {
      await navigator.clipboard.writeText(value);
      toast.success("Copied");
    } catch {
      // Browsers give no clipboard to a page served over plain HTTP.
      toast.info("The text is selected. Press Ctrl+C or ⌘C to copy it.");
    }
  }

  return (
    <div className="grid gap-1.5">
      <label htmlFor={id} className="font-medium">
        {label}
      </label>
      <div className="flex gap-2">
        <input
          ref={input}
          id={id}
          readOnly
          value={value}
          aria-describedby={help && `${id}-help`}
          onFocus={(event) => event.target.select()}
          className="control bg-subtle font-mono"
        />
        <Button icon="copy" onClick={copy}>
          Copy
        </Button>
      </div>
      {help && (
        <p id={`${id}-help`} className="text-xs text-muted">
          {help}
        </p>
      )}
    </div>
  );
}
