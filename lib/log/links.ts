export const LOG_HREF = "/audit/log";

export const VERIFY_HREF = `${LOG_HREF}/verify`;

export const entryHref = (number: number): string => `${LOG_HREF}/${number}`;
