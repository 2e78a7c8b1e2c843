import type { ReactNode } from 'react';

function focusHeading(heading: HTMLElement | null): void {
  if (!heading) return;
  scrollTo(0, 0);
  heading.focus({ preventScroll: true });
}

/** The heading of a step that replaces the page. It takes the focus, as a new page would. */
export function StepTitle({ children }: { children: ReactNode }): ReactNode {
  return (
    <h1 tabIndex={-1} ref={focusHeading}>
      {children}
    </h1>
  );
}
