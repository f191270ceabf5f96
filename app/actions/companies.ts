"use server";

import * as company from "@/lib/companies/change-company";
import * as set from "@/lib/companies/change-company-set";
import { guardAction } from "@/lib/guard/guard-action";

export const saveCompany = guardAction(company.saveCompany);
export const deleteCompany = guardAction(company.deleteCompany);
export const saveCompanySet = guardAction(set.saveCompanySet);
export const deleteCompanySet = guardAction(set.deleteCompanySet);
