import { CONFIG_FILE, type Config } from '../../core/config.ts';
import { formatGaps } from '../../core/format/format-gaps.ts';
import { checkSet } from '../../core/rules/check-set.ts';
import { isError } from '../../core/rules/finding.ts';
import { count } from '../../core/text/wording.ts';
import { UnreadableInput } from '../../core/unreadable-input.ts';
import { openCheckout } from '../../repository/open-checkout.ts';
import { NO_HISTORY, whyNoHistory } from '../../repository/read-history.ts';
import { loadProfile } from '../../repository/read-profile.ts';
import { error, ok, warning, type CheckResult } from './check-result.ts';

export function checkSchemas(root: string): CheckResult {
  try {
    const { set, validate } = openCheckout(root);
    const errors = checkSet(set, validate).filter(isError);
    const summary = `${set.format.dir} has ${count(set.classFiles.length, 'class', 'classes')} and ${count(errors.length, 'error')}.`;
    const gaps = formatGaps(set.format).join(' ');
    if (errors.length === 0)
      return gaps
        ? warning(
            'set',
            `${summary} ${gaps}`,
            'Until then, contributors need the JSON view for it.',
          )
        : ok('set', summary);
    const isIndexStale = errors.every(({ rule }) => ['index-entry', 'index-order'].includes(rule));
    return error(
      'set',
      summary,
      isIndexStale
        ? 'Run `did-studio check --fix`, which makes the index agree with the class files.'
        : 'Run `did-studio check`, and fix the errors that it lists.',
    );
  } catch (failure) {
    if (!(failure instanceof UnreadableInput)) throw failure;
    const fix = `Make \`schemaDir\` in ${CONFIG_FILE} name a set with a valid meta-schema.`;
    return error('set', failure.message, fix);
  }
}

/** A folder without git is left alone, since nobody expects history of it. */
export function checkHistory(root: string): CheckResult[] {
  const [message, fix] = NO_HISTORY.shallow;
  return whyNoHistory(root) === 'shallow' ? [warning('set', message, fix)] : [];
}

/** Only a repository's own file can be at fault. A set that cannot be read is reported above. */
export function checkProfile(root: string, config: Config): CheckResult[] {
  if (!config.profile || checkSchemas(root).status === 'error') return [];
  const fix = `Correct ${config.profile}, or remove \`profile\` from ${CONFIG_FILE}.`;
  try {
    const found = loadProfile(root, config, openCheckout(root).set).warning;
    return found ? [warning('config', found, fix)] : [];
  } catch (failure) {
    if (!(failure instanceof UnreadableInput)) throw failure;
    return [error('config', failure.message, fix)];
  }
}
