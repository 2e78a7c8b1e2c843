/**
 * @file An ESLint rule against built-in features that a supported browser lacks. It asks
 * TypeScript whose member a name is, which eslint-plugin-compat does not, and so misses methods.
 */
import { createRequire } from 'node:module';
import ts from 'typescript';
import { BROWSERS } from './browsers.js';

/** @typedef {import('@mdn/browser-compat-data').Identifier} Feature */

/** @type {import('@mdn/browser-compat-data').CompatData | undefined} */
let data;

/** MDN's data takes a while to load, so it is read on first use. */
export function compatData() {
  return (data ??= createRequire(import.meta.url)('@mdn/browser-compat-data'));
}

/**
 * The supported browsers that lack the feature.
 * @type {(feature: Feature | undefined) => string[]}
 */
export function browsersWithout(feature) {
  const support = feature?.__compat?.support;
  return Object.entries(support ? BROWSERS : {}).flatMap(([name, oldest]) => {
    const statements = [support?.[/** @type {'safari'} */ (name)] ?? []].flat();
    const has = statements.some(
      ({ version_added: added, flags, prefix }) =>
        added && !flags && !prefix && parseFloat(added.replace('≤', '')) <= Number(oldest),
    );
    return has ? [] : `${name} ${oldest}`;
  });
}

/** @type {(declaration: ts.Declaration, name: string, type: string) => Feature | undefined} */
function featureOf(declaration, name, type) {
  const { api, javascript } = compatData();
  const { parent } = declaration;
  if (ts.isTypeLiteralNode(parent) && ts.isVariableDeclaration(parent.parent)) {
    return api[parent.parent.name.getText()]?.[`${name}_static`];
  }
  if (!ts.isInterfaceDeclaration(parent))
    return api.Window[name] ?? api[name] ?? javascript.builtins[name];
  const owner = parent.name.text.replace(/^Readonly|Constructor$/g, '');
  // A mixin's members are listed under the interfaces that have it.
  return (
    javascript.builtins[owner]?.[name] ??
    [owner, type, 'HTMLElement', 'Element'].map((holder) => api[holder]?.[name]).find(Boolean)
  );
}

/** @type {import('eslint').Rule.RuleModule} */
export const browserSupport = {
  meta: { type: 'problem', messages: { missing: '{{name}} is missing in {{browsers}}.' } },
  create({ sourceCode, report }) {
    const { program, esTreeNodeToTSNodeMap } = sourceCode.parserServices;
    /** @type {ts.TypeChecker} */
    const checker = program.getTypeChecker();
    return {
      /** @param {import('eslint').Rule.Node & { name: string }} node */
      'MemberExpression[computed=false] > Identifier, :matches(CallExpression, NewExpression) > Identifier.callee'(
        node,
      ) {
        const at = esTreeNodeToTSNodeMap.get(node);
        const declaration = checker
          .getSymbolAtLocation(at)
          ?.declarations?.find((declaration) =>
            program.isSourceFileDefaultLibrary(declaration.getSourceFile()),
          );
        if (!declaration) return;
        const owner = ts.isPropertyAccessExpression(at.parent)
          ? checker.getTypeAtLocation(at.parent.expression).symbol?.name
          : '';
        const browsers = browsersWithout(featureOf(declaration, node.name, owner ?? '')).join(', ');
        if (browsers) report({ node, messageId: 'missing', data: { name: node.name, browsers } });
      },
    };
  },
};
