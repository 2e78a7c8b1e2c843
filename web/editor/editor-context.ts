import { createContext, use, useSyncExternalStore } from 'react';
import { valueAt, type JsonPath } from '../../core/json/path.ts';
import type { Json } from '../../core/json/value.ts';
import type { Review } from '../../core/proposal/review.ts';
import type { Finding } from '../../core/rules/finding.ts';
import type { SchemaSet } from '../../core/set/schema-set.ts';
import type { LoadedSet } from '../site/load-set.ts';
import { activeClass, type DraftStore, type EditorState } from './draft/draft-store.ts';
import type { Draft } from './draft/draft.ts';

export interface Editing extends LoadedSet {
  store: DraftStore;
  /** Until then, only what may be in view is drawn. */
  isPainted: boolean;
  /** Undefined until the whole set has loaded. */
  review?: (parts: Draft['parts']) => Review;
}

export const EditorContext = createContext<Editing | undefined>(undefined);

/** The findings for the active class. They are updated shortly after typing stops. */
export const FindingsContext = createContext<readonly Finding[]>([]);

/** Those of its findings that concern inputs which nobody has come to yet. */
export const ToDoContext = createContext<readonly Finding[]>([]);

/** The set with the draft's classes in it, so that one of them can name another. */
export const SetAfterContext = createContext<SchemaSet | undefined>(undefined);

export function useEditing(): Editing {
  const editing = use(EditorContext);
  if (!editing) throw new Error('This component needs an EditorContext around it.');
  return editing;
}

export function useSetAfter(): SchemaSet {
  const { set } = useEditing();
  return use(SetAfterContext) ?? set;
}

/** Renders again only when the selected part changes, which keeps a keystroke cheap in a large class. */
export function useEditorState<T>(select: (state: EditorState) => T): T {
  const { store } = useEditing();
  return useSyncExternalStore(store.subscribe, () => select(store.state));
}

export function useValue(path: JsonPath): Json | undefined {
  return useEditorState((state) => valueAt(activeClass(state).value, path));
}

export function useTyped(pointer: string): string | undefined {
  return useEditorState((state) => activeClass(state).typed[pointer]);
}
