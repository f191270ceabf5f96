"use client";

import type { ReactNode } from "react";
import { Button } from "./button";

export function PrintButton(): ReactNode {
  return (
    <Button icon="print" onClick={() => window.print()}>
      Print
    </Button>
  );
}
