import { createContext, use, useSyncExternalStore, type ComponentType } from 'react';
import { valueAt, type JsonPath, toPointer } from '../../core/json/path.ts';
import type { Json } from '../../core/json/value.ts';
import type { Review } from '../../core/proposal/review.ts';
import type { Finding } from '../../core/rules/finding.ts';
import type { SchemaSet } from '../../core/set/schema-set.ts';
import type { LoadedSet } from '../site/load-set.ts';
import { type DraftStore, type EditorState, activeItem } from './draft/draft-store.ts';
import type { Draft } from './draft/draft.ts';
import { type EditOptions, type NextValue, setPending, setValue } from './draft/edits.ts';
import { type Place, entriesIn, placeAt } from './draft/entry-tree.ts';
import type { Entry } from './draft/entry.ts';

/** What the ontology service says about the ids of a review's terms. */
export interface OntologyChecks {
  /** Asks about the ids that are new, and calls back after each answer. */
  ask: (review: Review, onAnswer: () => void) => void;
  findings: (review: Review) => Finding[];
}

export interface TermInputs {
  TermInput: ComponentType<{ path: JsonPath; empty?: Json }>;
  BindingInput: ComponentType<{ path: JsonPath; label: string }>;
}

export interface Editing extends LoadedSet {
  store: DraftStore;
  /** Until then, only what may be in view is drawn. */
  isPainted: boolean;
  /** Undefined until the whole set has loaded. */
  review?: (items: Draft['items']) => Review;
  /** Likewise, and on a site with no ontology service. */
  ontology?: OntologyChecks;
  /** Likewise. */
  termInputs?: TermInputs;
  /** Likewise. */
  CopiesOffer?: ComponentType;
}

export const EditorContext = createContext<Editing | undefined>(undefined);

/** The findings for the active item. They are updated shortly after typing stops. */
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
  return useEditorState((state) => valueAt(activeItem(state).root.json, path));
}

/** A component stays with its entry, so the place still holds when a delayed handler runs. */
export function usePlace(path: JsonPath): Place {
  return placeAt(activeItem(useEditing().store.state).root, path);
}

export function useEntry(id: string): Entry | undefined {
  return useEditorState((state) => entriesIn(activeItem(state).root).get(id)?.entry);
}

/** What an input shows, and how it writes. */
export interface Input {
  value: Json | undefined;
  pending: string | undefined;
  set: (next: NextValue, options?: EditOptions) => void;
  setPending: (text: string | undefined) => void;
}

export function useInput(path: JsonPath): Input {
  const { store } = useEditing();
  const place = usePlace(path);
  return {
    value: useValue(path),
    pending: useEditorState(
      (state) =>
        entriesIn(activeItem(state).root).get(place.entry)?.entry.pending[toPointer(place.path)],
    ),
    set: (next, options) => setValue(store, place, next, options),
    setPending: (text) => setPending(store, place, text),
  };
}
