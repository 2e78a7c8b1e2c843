import { Ajv } from 'ajv';
import addFormats from 'ajv-formats';
import { readFileSync } from 'node:fs';
import type { LoggedRequest, Sandbox } from '../../sandbox/start-sandbox.ts';
import { githubOpenApi } from './fixtures.ts';

interface Part {
  $ref?: string;
  name?: string;
  in?: string;
  required?: boolean;
  content?: Record<string, unknown>;
}

interface Operation {
  parameters?: Part[];
  requestBody?: Part;
  responses: Record<string, Part>;
}

interface Description {
  paths: Record<string, Record<string, Operation>>;
  components: Record<string, Record<string, Part>>;
}

let loaded: { description: Description; ajv: Ajv } | undefined;

function load(): { description: Description; ajv: Ajv } {
  if (!loaded) {
    const description: Description = JSON.parse(
      readFileSync(githubOpenApi, 'utf8'),
      spellOutNullable,
    );
    // The copy is abridged. The repository's list of comments takes and gives what an issue's does.
    const issues = '/repos/{owner}/{repo}/issues';
    const { get } = description.paths[`${issues}/{issue_number}/comments`]!;
    description.paths = { [`${issues}/comments`]: { get: get! }, ...description.paths };
    const ajv = new Ajv({ strict: false, validateSchema: false, logger: false });
    addFormats(ajv);
    loaded = { description, ajv: ajv.addSchema(description, 'github') };
  }
  return loaded;
}

/** Ajv knows OpenAPI's `nullable` only beside `type`, and not beside `enum` or `allOf`. */
function spellOutNullable(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || !('nullable' in value)) return value;
  const { nullable, ...schema } = value;
  return nullable ? { anyOf: [{ type: 'null' }, schema] } : schema;
}

/** The operation that a request calls, as `METHOD /path/{template}`. */
export function operationOf({ method, path }: LoggedRequest): string | undefined {
  const template = Object.entries(load().description.paths).find(([template, operations]) => {
    const pattern = template.replace(/\{(\w+)\}/g, (_, name) =>
      name === 'ref' || name === 'path' ? '.*' : '[^/]+',
    );
    // `/commits/{ref}` must not swallow `/commits/{ref}/check-runs`.
    const swallows = template.endsWith('/commits/{ref}') && /\/(check-runs|status)$/.test(path);
    return method.toLowerCase() in operations && new RegExp(`^${pattern}$`).test(path) && !swallows;
  })?.[0];
  return template && `${method} ${template}`;
}

function follow(part: Part): Part {
  const [, , kind = '', name = ''] = part.$ref?.split('/') ?? [];
  return load().description.components[kind]?.[name] ?? part;
}

function mismatches(what: string, pointer: string, value: unknown): string[] {
  const { ajv } = load();
  const validate = ajv.getSchema(`github${pointer}`);
  if (!validate) throw new Error(`GitHub's description has nothing at ${pointer}.`);
  return validate(value) ? [] : [ajv.errorsText(validate.errors, { dataVar: what })];
}

const JSON_SCHEMA = '/content/application~1json/schema';

function requestProblems(request: LoggedRequest, operation: Operation, pointer: string): string[] {
  const known = (operation.parameters ?? []).map(follow).filter((part) => part.in === 'query');
  const problems = Object.keys(request.query)
    .filter((name) => !known.some((part) => part.name === name))
    .map((name) => `unknown query parameter ${name}`);
  if (request.requestBody === undefined) {
    return operation.requestBody?.required ? [...problems, 'the request needs a body'] : problems;
  }
  if (!operation.requestBody) return [...problems, 'the operation takes no body'];
  return [
    ...problems,
    ...mismatches('request', `${pointer}/requestBody${JSON_SCHEMA}`, request.requestBody),
  ];
}

function replyProblems(
  { status, responseBody }: LoggedRequest,
  operation: Operation,
  pointer: string,
): string[] {
  const response = operation.responses[status];
  // The description leaves out errors that any operation can give, such as 401.
  if (!response && Number(status) < 400) return [`status ${status} is not described`];
  if (!response) return mismatches('reply', '#/components/schemas/basic-error', responseBody);
  if (!follow(response).content?.['application/json']) return [];
  return mismatches(
    'reply',
    (response.$ref ?? `${pointer}/responses/${status}`) + JSON_SCHEMA,
    responseBody,
  );
}

/** Where logged requests, or the sandbox's replies to them, depart from GitHub's API description. */
export function openApiProblems(requests: Sandbox['requests']): string[] {
  return requests.flatMap((request) => {
    const method = request.method.toLowerCase();
    const template = operationOf(request)?.split(' ')[1] ?? '';
    const operation = load().description.paths[template]?.[method];
    const pointer = `#/paths/${encodeURIComponent(template.replaceAll('/', '~1'))}/${method}`;
    const problems = operation
      ? [
          ...requestProblems(request, operation, pointer),
          ...(request.fault ? [] : replyProblems(request, operation, pointer)),
        ]
      : ['no such operation'];
    return problems.map((problem) => `${request.method} ${request.path}: ${problem}`);
  });
}
