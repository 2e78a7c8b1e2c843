import type { ValidatorType } from '@rjsf/utils';
import createPrecompiledValidator from '@rjsf/validator-ajv8/lib/createPrecompiledValidator.js';
import type { LoadedSet } from '../../site/load-set.ts';

/**
 * RJSF also asks about schemas that it derives itself, and which `build` cannot know. They only
 * steer the layout, so a "no" is safe: the findings come from the whole meta-schema.
 */
export function formValidator({ validators, schema }: LoadedSet['form']): ValidatorType {
  const withFallback = new Proxy(validators, {
    get: (known, name: string) => known[name] ?? (() => false),
  });
  return createPrecompiledValidator(withFallback, schema);
}
