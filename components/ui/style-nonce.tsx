"use client";

import { useInsertionEffect } from "react";

/** Dialogs and menus lock scrolling with a style element. Their library looks for the page's nonce under this name. */
export function StyleNonce(): null {
  useInsertionEffect(() => {
    Object.assign(globalThis, { __webpack_nonce__: document.querySelector<HTMLScriptElement>("script[nonce]")?.nonce });
  }, []);
  return null;
}
