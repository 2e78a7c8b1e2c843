export type Area =
  | 'config'
  | 'set'
  | 'workflows'
  | 'repository'
  | 'pull-requests'
  | 'pages'
  | 'relay'
  | 'device-flow';

export interface Diagnosis {
  area: Area;
  /** Only an error keeps the site or the review loop from working. */
  status: 'ok' | 'skipped' | 'warning' | 'error';
  message: string;
  fix: string | null;
}

export function ok(area: Area, message: string): Diagnosis {
  return { area, status: 'ok', message, fix: null };
}

export function skipped(area: Area, message: string, fix: string | null = null): Diagnosis {
  return { area, status: 'skipped', message, fix };
}

export function warning(area: Area, message: string, fix: string): Diagnosis {
  return { area, status: 'warning', message, fix };
}

export function error(area: Area, message: string, fix: string): Diagnosis {
  return { area, status: 'error', message, fix };
}

/** What is wrong, or else one line that all is well. */
export function orOk(faults: Iterable<Diagnosis>, area: Area, message: string): Diagnosis[] {
  const found = [...faults];
  return found.length > 0 ? found : [ok(area, message)];
}
