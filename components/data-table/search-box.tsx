"use client";

import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import { Icon } from "@/components/ui/icon";

const TYPING_PAUSE = 250;

interface SearchBoxProps {
  label: string;
  value: string;
  onChange: (value: string) => void;
  /** Called on Enter. */
  onDone?: () => void;
}

/** Reports its text when typing pauses. It follows `value` only when something else changed it, so no keystroke is lost. */
export function SearchBox({ label, value, onChange, onDone }: SearchBoxProps): ReactNode {
  const [text, setText] = useState(value);
  const [sent, setSent] = useState(value);
  const [seen, setSeen] = useState(value);
  if (value !== seen) {
    setSeen(value);
    if (value !== sent) {
      setText(value);
      setSent(value);
    }
  }

  function send() {
    if (text.trim() === sent) return;
    setSent(text.trim());
    onChange(text.trim());
  }

  const sendLatest = useEffectEvent(() => send());
  useEffect(() => {
    const timer = setTimeout(() => sendLatest(), TYPING_PAUSE);
    return () => clearTimeout(timer);
  }, [text]);

  return (
    <div className="relative">
      <Icon name="search" className="pointer-events-none absolute top-1/2 left-2.5 -translate-y-1/2 text-muted" />
      <input
        type="search"
        aria-label={label}
        placeholder={`${label}…`}
        value={text}
        onChange={(event) => setText(event.target.value)}
        onBlur={send}
        onKeyDown={(event) => {
          if (event.key !== "Enter") return;
          event.preventDefault();
          send();
          onDone?.();
        }}
        className="control border-line-strong pl-8"
      />
    </div>
  );
}
