"use client";

import type { ReactNode } from "react";
import ErrorPage, { type ErrorPageProps } from "./error";
import "./globals.css";

export default function GlobalError(props: ErrorPageProps): ReactNode {
  return (
    <html lang="en">
      <body>
        <ErrorPage {...props} />
      </body>
    </html>
  );
}
