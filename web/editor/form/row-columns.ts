import { getUiOptions, type UiSchema } from '@rjsf/utils';
import type { Format } from '../../../core/format/format.ts';
import { KEYS } from '../../../core/format/keys.ts';
import { hasKey } from '../../../core/format/meta-schema.ts';
import type { JsonPath } from '../../../core/json/path.ts';

/** An input in an entry's own row, which shows without opening the entry. */
export interface RowColumn {
  key: string;
  title: string;
  help: string;
  /** The config has given it help of its own, which is then shown and not only read out. */
  hasOwnHelp: boolean;
  placeholder: string;
  width: string;
  widget: string;
  isReadonly: boolean;
}

const ROW_WIDGETS: unknown[] = [undefined, 'text', 'textarea', 'snakeCase', 'type'];

/** A key leaves the row when the config gives it another place, or a widget that a row does not have. */
export function isInRow(ui: UiSchema | undefined): boolean {
  const { row, advanced, section, widget } = getUiOptions(ui);
  return row === true && !advanced && !section && ROW_WIDGETS.includes(widget);
}

export function rowColumns(
  format: Format,
  listPath: JsonPath,
  entryUi: UiSchema | undefined,
): RowColumn[] {
  const usualHelp = Object.values(KEYS).flatMap((table) =>
    Object.values(table).map(({ help }) => help),
  );
  return (entryUi?.['ui:order'] ?? [])
    .filter(
      (key) =>
        isInRow(entryUi?.[key] as UiSchema) && hasKey(format.metaSchema, [...listPath, 0, key]),
    )
    .map((key) => {
      const options = getUiOptions(entryUi?.[key] as UiSchema);
      const [title = '', help = '', placeholder = '', width = '', widget = ''] = [
        'title',
        'help',
        'placeholder',
        'width',
        'widget',
      ].map((name) => (typeof options[name] === 'string' ? options[name] : ''));
      const hasOwnHelp = help !== '' && !usualHelp.includes(help);
      return {
        key,
        title,
        help,
        hasOwnHelp,
        placeholder,
        width,
        widget,
        isReadonly: options.readonly === true,
      };
    });
}
