import Form from '@rjsf/core';
import type { RegistryFieldsType, RegistryWidgetsType } from '@rjsf/utils';
import { memo, useMemo, type ReactNode } from 'react';
import { useEditing } from '../editor-context.ts';
import { BoundField } from './bound-field.tsx';
import {
  ClassListField,
  RequireInheritedField,
  SuperclassesField,
  ValueKindField,
} from './class-fields.tsx';
import { ConstraintsField } from './constraints-field.tsx';
import { EntryList } from './entry-list.tsx';
import { formValidator } from './form-validator.ts';
import { ClassNameWidget, SnakeCaseWidget, VersionWidget } from './name-widgets.tsx';
import {
  JsonField,
  NumberField,
  OneOrMoreField,
  StatedFlagField,
  TermField,
  TextListField,
} from './plain-fields.tsx';
import { CheckboxWidget, SelectWidget, TextareaWidget, TextWidget } from './plain-widgets.tsx';
import { FieldTemplate, ObjectFieldTemplate } from './templates.tsx';
import { DiscriminatorWidget, TypeWidget } from './type-widgets.tsx';
import { uiSchemaWith } from './ui-schema.ts';
import { ValueField } from './value-field.tsx';

const FIELDS: RegistryFieldsType = {
  SchemaField: BoundField,
  classList: ClassListField,
  constraints: ConstraintsField,
  entries: EntryList,
  json: JsonField,
  number: NumberField,
  oneOrMore: OneOrMoreField,
  requireInherited: RequireInheritedField,
  statedFlag: StatedFlagField,
  superclasses: SuperclassesField,
  term: TermField,
  textList: TextListField,
  value: ValueField,
  valueKind: ValueKindField,
};

const WIDGETS: RegistryWidgetsType = {
  CheckboxWidget,
  SelectWidget,
  TextareaWidget,
  TextWidget,
  className: ClassNameWidget,
  discriminator: DiscriminatorWidget,
  snakeCase: SnakeCaseWidget,
  type: TypeWidget,
  version: VersionWidget,
};

const TEMPLATES = { FieldTemplate, ObjectFieldTemplate };
const NO_DEFAULTS = { emptyObjectFields: 'skipDefaults' } as const;

/**
 * RJSF lays the form out, but holds no data: it would fill in defaults, drop emptied keys and
 * respell numbers. Each input reads and writes the draft through `BoundField`.
 */
export const ClassForm = memo(function ClassForm(): ReactNode {
  const { form, set } = useEditing();
  const validator = useMemo(() => formValidator(form), [form]);
  const { format } = set;
  const uiSchema = useMemo(() => uiSchemaWith(format, form.uiSchema), [format, form]);
  const formContext = useMemo(() => ({ uiSchema }), [uiSchema]);
  return (
    <Form
      tagName="div"
      className="class-form"
      schema={form.schema}
      uiSchema={uiSchema}
      formContext={formContext}
      validator={validator}
      fields={FIELDS}
      widgets={WIDGETS}
      templates={TEMPLATES}
      experimental_componentUpdateStrategy="shallow"
      experimental_defaultFormStateBehavior={NO_DEFAULTS}
    >
      <></>
    </Form>
  );
});
