/** @file The inputs for terms show only in an open entry, so they load with the whole set, after the first paint. */

import type { ComponentProps, ReactNode } from 'react';
import type { JsonPath } from '../../../core/json/path.ts';
import { useEditing, type TermInputs } from '../editor-context.ts';
import { inputId } from './control.tsx';

function Waiting({ path }: { path: JsonPath }): ReactNode {
  return <input id={inputId(path)} disabled placeholder="Loading…" />;
}

export function LaterTermInput(props: ComponentProps<TermInputs['TermInput']>): ReactNode {
  const { TermInput = Waiting } = useEditing().termInputs ?? {};
  return <TermInput {...props} />;
}

export function LaterBindingInput(props: ComponentProps<TermInputs['BindingInput']>): ReactNode {
  const { termInputs } = useEditing();
  return termInputs ? <termInputs.BindingInput {...props} /> : null;
}
