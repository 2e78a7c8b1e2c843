import type { ReactNode } from 'react';
import type { JsonPath } from '../../core/json/path.ts';

/** What the editor hands to the form of each kind, which lays the page out. */
export interface FormProps {
  /** With the notices and the tabs below it. */
  heading: (title: ReactNode, actions?: ReactNode, notes?: string[]) => ReactNode;
  toolbar: (children?: ReactNode) => ReactNode;
  preview: (onPick: (path: JsonPath) => void) => ReactNode;
}
