import { Fragment, type ReactNode } from 'react';

/** A long name that breaks after its underscores and dots, not inside a word. */
export function Name({ text }: { text: string }): ReactNode {
  return text.split(/(?<=[_.])/).map((piece, index) => (
    <Fragment key={index}>
      {index > 0 && <wbr />}
      {piece}
    </Fragment>
  ));
}
