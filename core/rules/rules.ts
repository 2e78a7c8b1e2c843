/**
 * @file Every rule and its severity. The ids are public: other programs filter by them.
 * `npm run docs` copies each comment into `docs/rules.md`.
 */

export type Severity = 'error' | 'warning';

export const RULES = {
  /** The file is not strict JSON, which has no comments, trailing commas or `NaN`. */
  'json-syntax': 'error',
  /**
   * A class is nested over 64 deep, has over 6,000 fields, or is over 1,000,000 bytes as given or
   * indented.
   */
  'json-limit': 'error',
  /** A key appears twice in one JSON object. */
  'duplicate-key': 'error',
  /** The meta-schema rejects the file. Its `format` keywords count. */
  'meta-schema': 'error',
  /**
   * A name does not match `^[a-z][a-z0-9_]*$`, a field's has three underscores in a row, or a
   * class's has over 200 characters.
   */
  'name-format': 'error',
  /**
   * A class is named `document_class` or `depends_on`, or like a tier or another file of the set.
   */
  'name-reserved': 'error',
  /** A new class takes a name in use in any folder, or two files hold one class. */
  'name-in-use': 'error',
  /**
   * Two sibling fields, two dependencies, or two of a class's files and directories share a name.
   */
  'duplicate-name': 'error',
  /** A superclass is not a class of the set. */
  'superclass-unknown': 'error',
  /** A superclass is a meta file. */
  'superclass-meta': 'error',
  /** A superclass is listed twice. */
  'superclass-repeated': 'error',
  /** A class inherits from itself. */
  'superclass-cycle': 'error',
  /**
   * Where dependencies are numbered: a name ends in `_#` without `multiple: true`, or the reverse.
   */
  'dependency-multiple': 'error',
  /** Where they are not numbered: a live class has a dependency with `#`. */
  'dependency-numbered': 'error',
  /** `min_count` is above `max_count`, or a dependency that cannot be repeated has a count. */
  'dependency-count': 'error',
  /** Where the set has `require_inherited`: a live class declares a dependency that it inherits. */
  'dependency-inherited': 'error',
  /** `must_refer_to_document_class` names an unknown class. */
  'dependency-class-unknown': 'error',
  /** `require_inherited` names something that is not inherited, or is required already. */
  'require-inherited': 'error',
  /** The `root` of `value_kind` is not a class of the set. */
  'value-kind-root': 'error',
  /** `placement: "concrete_class"` in a class that is not abstract. */
  'placement-not-abstract': 'error',
  /** Another class in the chain declares a placed field's name. */
  'placement-clash': 'error',
  /** `discriminator` does not name a `char` sub-field of a structure. */
  discriminator: 'error',
  /** A field has sub-fields, but its type has none. */
  'sub-fields': 'error',
  /** The sub-fields of a term or quantity are not those of its type. */
  'cell-mismatch': 'error',
  /** Where the set has `ordered`: the blank or default of a single text is not text. */
  'text-value': 'error',
  /**
   * A constraint holds the wrong kind of value, such as `minimum: "10"`, or a choice is not of the
   * field's type.
   */
  'constraint-value': 'error',
  /** No value, length or number of items lies between the bounds, open or closed. */
  'bounds-order': 'error',
  /** `pattern` is not a valid JavaScript regular expression. */
  'pattern-invalid': 'error',
  /**
   * A binding is on another type than a term, has no `strength`, or has the strength `suggested`.
   */
  binding: 'error',
  /**
   * Where the prefix registry gives spellings: a term's prefix is written in another way, or is
   * not registered.
   */
  'curie-spelling': 'error',
  /** A file entry's name climbs with `..`, or is an absolute path. */
  'file-entry-path': 'error',
  /** An edit lowers `class_version`. */
  'version-lowered': 'error',
  /** The file's name is not the class's. */
  'file-name': 'error',
  /** The file's folder is not the one that the class's header names. */
  'file-tier': 'error',
  /**
   * A class file is outside the tier or family folders. `conversions/`, `examples/` and
   * `microschemas/` are not read.
   */
  'file-outside-tiers': 'error',
  /** A proposal names an unknown family, or moves a class into or out of the retired one. */
  'family-unknown': 'error',
  /**
   * A disposition is unreadable, missing, left over or misspelt, or disagrees with the class's
   * folder.
   */
  disposition: 'error',
  /** A class's index row is missing, repeated, left over or stale. */
  'index-entry': 'error',
  /** The index is out of its order. */
  'index-order': 'error',
  /** The index is missing, or is not JSON with a `schemas` list. */
  'index-unreadable': 'error',
  /** An edit starts from a class or a file version that the repository does not have. */
  'base-unknown': 'error',
  /** A class cannot be renamed, retired or removed as asked. */
  refactoring: 'error',
  /** A class is removed while a class, a binding or a retired class still needs it. */
  'class-needed': 'error',
  /** The proposal and a later commit changed the same value. */
  'merge-conflict': 'error',
  /** An edit changes nothing, or every proposed term is registered. */
  'no-change': 'error',
  /** A class would take the units from a type that it does not define. */
  'format-loss': 'error',
  /** A term has no visible name, an id as its name, or an empty synonym. */
  'term-name': 'error',
  /**
   * An id cannot be read whole, breaks its prefix's spelling or pattern, or has a prefix that is
   * not registered.
   */
  'term-id': 'error',
  /** A name, synonym, node or equivalent stands for two terms, or twice for one. */
  'term-duplicate': 'error',
  /** A staged or `EMPTY:` term has no definition. */
  'term-definition': 'error',
  /**
   * `obsolete` or a unit names no registered term, or names it otherwise, or obsolete terms
   * replace each other.
   */
  'term-reference': 'error',
  /**
   * A binding's variable, value or unit is not registered or is named otherwise, or a newly
   * admitted one is obsolete.
   */
  'term-binding': 'error',
  /** A row's keys, kinds of values or `status` are wrong, or a batch's row cannot be read. */
  'term-row': 'error',
  /** The generated registry has other terms than its source. */
  'term-copy': 'error',
  /** A proposed text is too long, or has a control character. */
  'term-text': 'error',
  /** A submission names no dataset for its new terms. */
  'term-dataset': 'error',
  /** A change is to an unknown term, or to what only a maintainer can change. */
  'term-change': 'error',
  /** The set has no term registry, or one of its files is not JSON. */
  'term-registry': 'error',
  /**
   * A unit has only one of `canonical_unit` and a positive `factor`, its canonical unit does not
   * name itself with the factor 1, or a `number_unit` is no term of `om` or `uo`.
   */
  'term-unit': 'error',
  /**
   * A binding's row is malformed, repeats a row, value or unit, names an unknown class or field, has an
   * empty list of units, or has values with `term_valued: false`.
   */
  'binding-row': 'error',
  /**
   * A proposed binding says nothing, has an empty list, both a list and a root, or a class that is
   * no statement or value kind.
   */
  'binding-change': 'error',
  /**
   * A proposed prefix has a wrong or taken name or address, no full name, or a pattern that is not
   * linear.
   */
  'prefix-entry': 'error',
  /**
   * A value class lacks its value's field or sub-fields, or `canonical` names none of those. Or
   * unlike most others, that field is required or its `source_unit` is no bound term.
   */
  'value-class': 'error',
  /** An entry in `rules` names a field or dependency that no document of the class has. */
  'rule-field': 'error',
  /**
   * An edit changes a binding's `values` that are generated from a meta file, which its `source`
   * names.
   */
  'generated-list': 'error',
  /**
   * In a set with value classes: an edit changes one copy of a structure of four or more
   * sub-fields.
   */
  'copies-differ': 'error',
  /** A class gains an entry in `rules`. MATLAB refuses its documents until that is coded. */
  'rule-new': 'warning',
  /** A class would change the format, such as a type's sub-fields. */
  'format-change': 'warning',
  /** A proposed term is registered, and is left out. */
  'term-registered': 'warning',
  /** A new term's name is nearly that of another. */
  'term-near': 'warning',
  /**
   * An id, name, definition, synonym or conversion looks mistyped. On the site also: the ontology
   * disagrees.
   */
  'term-slip': 'warning',
  /** A new term reads as a unit, or is admitted as one, and has no conversion. */
  'unit-missing': 'warning',
  /**
   * A new value kind names no canonical unit, or one that is not registered so or is not its
   * number's.
   */
  'value-unit': 'warning',
  /** The set has a proposed binding or prefix already, so it is left out. */
  'row-registered': 'warning',
  /** A name has over 63 characters, where MATLAB cuts it. */
  'name-long': 'warning',
  /** A field outside a term or quantity has a name from `ndi_reserved_keys.json`. */
  'field-name-reserved': 'warning',
  /** A required field's `default_value` is empty. */
  'default-empty': 'warning',
  /** The default is not of the field's type; a date or time is not in ISO 8601. */
  'default-type': 'warning',
  /** The default is not in the field's `enum`. */
  'default-enum': 'warning',
  /** The default breaks a bound or `maxLength`. */
  'default-bounds': 'warning',
  /**
   * The default does not match `pattern`. Look-around, back-references and texts over 256
   * characters are not tried.
   */
  'default-pattern': 'warning',
  /**
   * `mustNotHaveNaN` on a type with no numbers, or on a structure none of whose sub-fields has
   * any.
   */
  'nan-flag': 'warning',
  /** A `matrix` is scalar, or a quantity is not, except where a class defines its own type. */
  'scalar-flag': 'warning',
  /** `min` or `max` where `minimum` or `maximum` is meant, or a near miss such as `maximun`. */
  'constraint-key': 'warning',
  /** A constraint can have no effect on the field's type, such as `minimum` on text. */
  'constraint-unused': 'warning',
  /** Where the set has `ordered`: a repeated dependency does not state it. */
  'dependency-ordered': 'warning',
  /** An ontology term does not read `prefix:id`. */
  'curie-malformed': 'warning',
  /** A prefix is not in `CURIE_lookups_meta.json`. */
  'curie-unknown-prefix': 'warning',
  /** The registry marks the prefix as `approximate`. */
  'curie-approximate': 'warning',
  /** `allowed_units` holds no unit of the field's quantity. */
  'unit-unknown': 'warning',
  /** A field, dependency, file or directory has no documentation. */
  'documentation-empty': 'warning',
  /** The stem of a `file` entry's name is not snake_case. */
  'file-entry-name': 'warning',
  /** The class does not descend from `base`. */
  'not-from-base': 'warning',
  /** A superclass is less mature than the class. */
  'superclass-maturity': 'warning',
  /** A superclass is retired. */
  'superclass-retired': 'warning',
  /**
   * A new class directly under the root has a number, a quantity or a time, in a set with value
   * kinds.
   */
  'measurement-class': 'warning',
  /**
   * A new class lacks a field, dependency or `value_kind` that all three or more of its siblings
   * have.
   */
  'unlike-siblings': 'warning',
  /** A new class's name is another's but for a typo, a plural or the order of its words. */
  'name-near': 'warning',
  /**
   * A new class or structure shares three quarters of four or more fields with another, and is no
   * exact copy.
   */
  'structure-near': 'warning',
  /** An edit changes a structure, and not its copies in other classes. */
  'structure-copies': 'warning',
  /** A required dependency points only to retired classes. */
  'dependency-retired': 'warning',
  /** A required or listing binding names no terms, or lists a term with no id. */
  'binding-empty': 'warning',
  /** The version bump is smaller than the change needs. */
  'version-bump': 'warning',
  /** With `--base`: a class is deleted, which is a breaking change. */
  'class-removed': 'warning',
  /** A proposal edits a class that is retired, or names one that has been renamed. */
  'class-changed-meanwhile': 'warning',
  /** A retired class is in use, a removed one stays a type, or documentation has a former name. */
  'class-still-named': 'warning',
  /** A class is retired with successors, in a set that has no file for those. */
  'successors-unrecorded': 'warning',
  /** A proposed change to a binding or a prefix is breaking. With `--base`, also one to a term. */
  'registry-breaking': 'warning',
  /** A proposal names an unknown topic, so the class is not listed there. */
  'topic-unknown': 'warning',
} as const satisfies Record<string, Severity>;

export type Rule = keyof typeof RULES;
