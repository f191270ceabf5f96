import { useEffect, useEffectEvent } from "react";
import { useFormContext } from "react-hook-form";

/** Calls back when the user changes a field, so that others can follow it. Values that the page or code sets do not count. */
export function useFieldChange(name: string, onChange: () => void): void {
  const { watch } = useFormContext();
  const changed = useEffectEvent(onChange);
  useEffect(() => {
    const { unsubscribe } = watch((_values, event) => {
      if (event.type === "change" && event.name === name) changed();
    });
    return unsubscribe;
  }, [watch, name]);
}
