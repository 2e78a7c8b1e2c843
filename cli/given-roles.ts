import { looseKey, type GivenRoles } from '../core/table/columns.ts';
import { quote, quoteAll } from '../core/text/quote.ts';
import { UnreadableInput } from '../core/unreadable-input.ts';

/** What each `--column HEADING=ROLE` says. `roleOf` may know further words for a role. */
export function givenRoles<R extends string>(
  columns: readonly string[],
  roles: readonly R[],
  roleOf: (word: string) => R | undefined,
): GivenRoles<R> {
  return new Map(
    columns.map((text) => {
      const [, heading = '', word = ''] = /^(.+)=([^=]*)$/s.exec(text) ?? [];
      const role = roles.find((known) => looseKey(known) === looseKey(word)) ?? roleOf(word);
      if (role) return [looseKey(heading), role];
      throw new UnreadableInput(
        `--column ${quote(text)} should read HEADING=ROLE. The roles are ${quoteAll(roles)}.`,
      );
    }),
  );
}
