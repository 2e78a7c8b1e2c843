/** @file Stands in for the URI library that RJSF imports, since browsers have their own. See `scripts/build.js`. */

/** A schema's `$id` may be relative, and `URL` needs a base. */
const NOWHERE = 'https://relative.invalid/';

function resolve(base: string, reference: string): string {
  return new URL(reference, new URL(base, NOWHERE)).href.replace(NOWHERE, '');
}

function equal(a: string, b: string): boolean {
  const plain = (uri: string): string => resolve('', uri).replace(/#$/, '');
  return plain(a) === plain(b);
}

export default { resolve, equal };
