import { data, Evaluator, Lexer, Parser } from '@actions/expressions';
import { truthy } from '@actions/expressions/result';

export interface Scope {
  contexts: Record<string, unknown>;
  /** Whether an earlier step, or a needed job, failed. */
  failed: boolean;
}

const PLACEHOLDER = /\$\{\{((?:'[^']*'|[^'])*?)\}\}/g;
const STATUS_FUNCTION = /\b(success|failure|always|cancelled)\s*\(/i;

function evaluate(source: string, { contexts, failed }: Scope): data.ExpressionData {
  const answers = { success: !failed, failure: failed, always: true, cancelled: false };
  const functions = Object.entries(answers).map(([name, answer]) => ({
    name,
    minArgs: 0,
    maxArgs: 0,
    call: () => new data.BooleanData(answer),
  }));
  const expression = new Parser(
    new Lexer(source).lex().tokens,
    Object.keys(contexts),
    functions,
  ).parse();
  const values = JSON.parse(JSON.stringify(contexts), data.reviver) as data.Dictionary;
  return new Evaluator(
    expression,
    values,
    new Map(functions.map((entry) => [entry.name, entry])),
  ).evaluate();
}

export function interpolate(text: string, scope: Scope): string {
  return text.replace(PLACEHOLDER, (_, source: string) => evaluate(source, scope).coerceString());
}

/** Evaluates an `if`. Unless it asks about the status itself, it also needs success so far. */
export function conditionHolds(condition: string | boolean | undefined, scope: Scope): boolean {
  const source = String(condition ?? true)
    .trim()
    .replace(/^\$\{\{(.*)\}\}$/s, '$1');
  return (!scope.failed || STATUS_FUNCTION.test(source)) && truthy(evaluate(source, scope));
}
