export type Area =
  | 'config'
  | 'set'
  | 'workflows'
  | 'repository'
  | 'pull-requests'
  | 'pages'
  | 'relay'
  | 'device-flow';

export interface CheckResult {
  area: Area;
  /** Only an error keeps the site or the review loop from working. */
  status: 'ok' | 'skipped' | 'warning' | 'error';
  message: string;
  fix: string | null;
}

export function ok(area: Area, message: string): CheckResult {
  return { area, status: 'ok', message, fix: null };
}

export function skipped(area: Area, message: string, fix: string | null = null): CheckResult {
  return { area, status: 'skipped', message, fix };
}

export function warning(area: Area, message: string, fix: string): CheckResult {
  return { area, status: 'warning', message, fix };
}

export function error(area: Area, message: string, fix: string): CheckResult {
  return { area, status: 'error', message, fix };
}

/** The failed checks, or one "ok" line if there are none. */
export function orOk(
  failedChecks: Iterable<CheckResult>,
  area: Area,
  message: string,
): CheckResult[] {
  const found = [...failedChecks];
  return found.length > 0 ? found : [ok(area, message)];
}
