"use server";

import { guardAction } from "@/lib/guard/guard-action";
import { setCompanyCookie } from "@/lib/settings/company-cookie";
import * as parameters from "@/lib/settings/save-parameters";
import * as company from "@/lib/settings/switch-company";

export const saveParameters = guardAction(parameters.saveParameters);
export const switchCompany = guardAction(company.switchCompany, setCompanyCookie);
