import type { ComponentProps, ReactNode } from "react";
import { Link } from "wouter";
import { classes } from "./classes.ts";

type Variant = "primary" | "secondary" | "warning" | "link";

const classOf = (variant: Variant) =>
  variant === "link"
    ? "govuk-link app-link-button"
    : classes("govuk-button", variant !== "primary" && `govuk-button--${variant}`);

interface ButtonProps extends ComponentProps<"button"> {
  variant?: Variant;
  /** Ignores presses but, unlike `disabled`, keeps the focus. */
  pending?: boolean;
}

export function Button({ variant = "primary", pending, className, onClick, ...rest }: ButtonProps) {
  return (
    <button
      type="button"
      className={classes(classOf(variant), className)}
      aria-disabled={pending || undefined}
      onClick={pending ? (event) => event.preventDefault() : onClick}
      {...rest}
    />
  );
}

export function ButtonLink({
  href,
  variant = "primary",
  children,
}: {
  href: string;
  variant?: Variant;
  children: ReactNode;
}) {
  return (
    <Link href={href} className={classOf(variant)} draggable={false}>
      {children}
    </Link>
  );
}

export function ButtonGroup({ children }: { children: ReactNode }) {
  return <div className="govuk-button-group">{children}</div>;
}

/** Words that only a screen reader gets, such as what a "Change" link changes. */
export function Hidden({ children }: { children: ReactNode }) {
  return <span className="govuk-visually-hidden"> {children}</span>;
}
