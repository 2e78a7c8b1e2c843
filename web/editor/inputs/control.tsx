import { use, type ReactNode } from 'react';
import { isWithin, toPointer, type JsonPath } from '../../../core/json/path.ts';
import { messageOf, standsOut } from '../../../core/rules/finding.ts';
import type { Severity } from '../../../core/rules/rules.ts';
import { isError } from '../../../core/rules/finding.ts';
import { Prose } from '../../ui/prose.tsx';
import { FindingsContext } from '../editor-context.ts';

/** The id of the element that stands for a place in the item. */
export function inputId(path: JsonPath): string {
  return `at${toPointer(path).replace(/[\s%]/g, encodeURIComponent)}`;
}

export function isDraftInput(target: EventTarget | null): boolean {
  return target instanceof Element && /^at(\/|$)/.test(target.id);
}

interface InputProps {
  id: string;
  'aria-describedby': string;
  'aria-invalid': true | undefined;
}

/** Ties an input to the label, help and findings of the Control around it. */
export function useInputProps(path: JsonPath): InputProps {
  const pointer = toPointer(path);
  const isInvalid = use(FindingsContext).some(
    (finding) => isError(finding) && pointer !== '' && isWithin(finding.pointer, pointer),
  );
  return {
    id: inputId(path),
    'aria-describedby': `${inputId(path)}-notes`,
    'aria-invalid': isInvalid || undefined,
  };
}

export function InlineFinding({
  severity,
  message,
  isLoud = false,
}: {
  severity: Severity;
  message: string;
  isLoud?: boolean;
}): ReactNode {
  return (
    <p className={`inline-finding tone-${severity}${isLoud ? ' stands-out' : ''}`}>
      <Prose text={message} />
    </p>
  );
}

export function InlineFindings({
  path,
  ownOnly,
}: {
  path: JsonPath;
  ownOnly?: boolean;
}): ReactNode {
  const pointer = toPointer(path);
  return use(FindingsContext)
    .filter((finding) =>
      ownOnly ? finding.pointer === pointer : isWithin(finding.pointer, pointer),
    )
    .map((finding, index) => (
      <InlineFinding
        key={index}
        severity={finding.severity}
        message={messageOf(finding)}
        isLoud={standsOut(finding)}
      />
    ));
}

export interface ControlProps {
  path: JsonPath;
  label: string;
  help?: string;
  /** A `group` holds several inputs. */
  layout?: 'input' | 'checkbox' | 'group';
  className?: string;
  /** Where the inputs inside show their own. */
  ownFindingsOnly?: boolean;
  children: ReactNode;
}

/** An input with its label in plain words, its JSON key, its help and its findings. */
export function Control({
  path,
  label,
  help,
  layout = 'input',
  className = '',
  ownFindingsOnly,
  children,
}: ControlProps): ReactNode {
  const id = inputId(path);
  const key = path.at(-1);
  const keyName = key !== undefined && key !== label && !String(key).startsWith('#') && (
    <code className="json-key" aria-hidden="true">
      {key}
    </code>
  );
  const notes = (
    <div className="notes" id={`${id}-notes`}>
      <InlineFindings path={path} ownOnly={ownFindingsOnly} />
      {help && (
        <p className="help">
          <Prose text={help} />
        </p>
      )}
    </div>
  );
  if (layout === 'group') {
    return (
      <fieldset className={`control ${className}`} id={id}>
        <legend>
          {label} {keyName}
        </legend>
        {notes}
        {children}
      </fieldset>
    );
  }
  return (
    <div className={`control control-${layout} ${className}`}>
      <div className="label-row">
        {layout === 'checkbox' && children}
        <label htmlFor={id}>{label}</label> {keyName}
      </div>
      {layout === 'input' && children}
      {notes}
    </div>
  );
}
