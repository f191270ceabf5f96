import type { Role } from "@/lib/engine/model";

export const ADMIN = "ROLE_SMADMIN";
export const SHOP_ADMIN = "ROLE_SMSHOPADMIN";
export const WAREHOUSE = "ROLE_SMWAREHOUSEADMIN";
export const MARKETING = "ROLE_SMMARKETINGADMIN";
export const CONTENT = "ROLE_SMCONTENTADMIN";
export const SHIPPING = "ROLE_SMSHIPPINGADMIN";
export const REPORTS = "ROLE_SMREPORTADMIN";
export const CALL_CENTRE = "ROLE_SMCALLCENTER";
export const CUSTOMER_ACCESS = "ROLE_SMCALLCENTERCUSTOMER";
export const ORDER_APPROVAL = "ROLE_SMCALLCENTERORDERAPPROVE";
export const ORDER_CONFIRMATION = "ROLE_SMCALLCENTERORDERCONFIRM";
export const ORDER_PROCESSING = "ROLE_SMCALLCENTERORDERPROCESS";
export const STOREFRONT = "ROLE_SMCALLCENTERLOGINSF";
export const ON_BEHALF = "ROLE_SMCALLCENTERLOGINONBEHALF";
export const MANAGED_LISTS = "ROLE_SMCALLCENTERCREATEMANAGEDLISTS";

const NAMES = {
  [ADMIN]: "Shop system admin",
  [SHOP_ADMIN]: "Shop admin",
  [WAREHOUSE]: "Warehouse manager",
  [MARKETING]: "Marketing manager",
  [CONTENT]: "Content manager",
  [SHIPPING]: "Shipping manager",
  [REPORTS]: "Report analyst",
  [CALL_CENTRE]: "Call centre operator",
  [CUSTOMER_ACCESS]: "Call centre: customer access",
  [ORDER_APPROVAL]: "Call centre: order approval",
  [ORDER_CONFIRMATION]: "Call centre: order confirmation",
  [ORDER_PROCESSING]: "Call centre: order processing",
  [STOREFRONT]: "Call centre: storefront login",
  [ON_BEHALF]: "Call centre: login on behalf",
  [MANAGED_LISTS]: "Call centre: managed lists",
};

export const roles: Role[] = Object.entries(NAMES).map(([id, name]) => ({ id, name, area: "shops", screens: {}, fields: {} }));
