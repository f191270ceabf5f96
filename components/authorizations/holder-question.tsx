"use client";

import type { ReactNode } from "react";
import { searchPeopleAndGroups } from "@/app/actions/authorizations";
import { ParameterForm } from "@/components/form/parameter-form";
import { PickerField } from "@/components/form/picker-field";

/** Puts a person or a group into the URL, as `holder`. */
export function HolderQuestion(): ReactNode {
  return (
    <div className="max-w-2xl">
      <ParameterForm defaultValues={{ holder: "" }} submitLabel="Continue">
        <PickerField name="holder" label="Person or group" search={(text) => searchPeopleAndGroups({ text })} required />
      </ParameterForm>
    </div>
  );
}
