export interface FieldError {
  resource: string;
  code: 'custom' | 'invalid' | 'missing_field' | 'already_exists';
  field?: string;
  message?: string;
}

export type RefusalStatus = 301 | 400 | 401 | 403 | 404 | 405 | 409 | 410 | 414 | 422;

/** A request that GitHub would turn down. The API and the pages each show it in their own way. */
export class Refusal extends Error {
  readonly status: RefusalStatus;
  readonly errors: FieldError[] | undefined;

  constructor(status: RefusalStatus, message: string, errors?: FieldError[]) {
    super(message);
    this.status = status;
    this.errors = errors;
  }
}

export function invalid(error: FieldError): Refusal {
  return new Refusal(422, 'Validation Failed', [error]);
}

export function found<T>(value: T | undefined, message = 'Not Found'): T {
  if (value === undefined) throw new Refusal(404, message);
  return value;
}

export function checkLength(resource: string, field: string, text: string, limit: number): void {
  if (text.length <= limit) return;
  const message = `${field} is too long (maximum is ${limit} characters)`;
  throw invalid({ resource, code: 'custom', field, message });
}

export function checkPresent(resource: string, field: string, text: string): void {
  if (text.trim() === '') throw invalid({ resource, code: 'missing_field', field });
}
