"use client";

import { usePathname } from "next/navigation";
import { type ReactNode, useTransition } from "react";
import { toast } from "sonner";
import { switchCompany } from "@/app/actions/settings";
import { Picker } from "@/components/form/picker";
import { currentHref } from "@/components/shell/navigation";
import { ActionButton } from "@/components/ui/action-button";
import { callAction } from "@/components/ui/call-action";
import { NavigationHint } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { mayLeave } from "@/components/ui/unsaved-edits";
import type { CompanyChoice } from "@/lib/settings/switch-company";

export function CompanySwitcher({ companies, current, definition }: CompanyChoice): ReactNode {
  const [pending, startTransition] = useTransition();
  function choose(company: string) {
    if (company === current || !mayLeave()) return;
    // Setting the cookie renders the page afresh.
    startTransition(async () => {
      const outcome = await callAction(() => switchCompany({ company }));
      if (!outcome.ok) toast.error(outcome.message);
    });
  }
  const options = companies.map((option) => (option.value === definition ? { ...option, note: "Definition company" } : option));
  return (
    <div className="px-1 pt-1 pb-1.5">
      <p aria-hidden className="mb-1 px-1 text-xs text-muted">
        {current === definition ? "Current company" : "Current company (set-up locked)"}
      </p>
      <Picker
        label="Current company"
        aria-label="Current company"
        aria-required
        options={options}
        value={current}
        onChange={choose}
      />
      <NavigationHint pending={pending} />
    </div>
  );
}

export function OtherCompanyNotice({ companies, current, definition, setUpHrefs }: CompanyChoice): ReactNode {
  const pathname = usePathname();
  if (current === definition || !currentHref(setUpHrefs, pathname)) return null;
  const nameOf = (id: string) => companies.find(({ value }) => value === id)?.label;
  return (
    <div className="print:hidden">
      <Notice
        title={`The set-up is read-only in company ${nameOf(current)}`}
        action={<ActionButton action={() => switchCompany({ company: definition })}>Switch to company {definition}</ActionButton>}
      >
        It is maintained in the definition company, {nameOf(definition)}, and holds for all companies.
      </Notice>
    </div>
  );
}
