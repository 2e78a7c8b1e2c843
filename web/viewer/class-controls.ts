import { errorMessage } from '../../core/text/wording.ts';
import { fetchData } from '../site/load-data.ts';
import type { PageData } from '../site/page-data.ts';
import { examplesFile } from '../site/routes.ts';
import { EXAMPLE_ID, EXAMPLE_KIND_ID, EXPAND_ID } from './island-ids.ts';

/** @file The controls in a class's HTML. They listen on the window, since that HTML is swapped without a reload. */

/** Those that hide fields or terms. A field's details are not among them. */
function memberFolds(): HTMLDetailsElement[] {
  return [...document.querySelectorAll<HTMLDetailsElement>('.members details:not(.field-details)')];
}

export function handleExpandButton(): void {
  const isExpanded = (): boolean => memberFolds().every(({ open }) => open);
  const relabel = (): void => {
    const button = document.getElementById(EXPAND_ID);
    if (button) button.textContent = isExpanded() ? 'Collapse all' : 'Expand all';
  };
  addEventListener('click', ({ target }) => {
    if (!(target instanceof Element) || target.id !== EXPAND_ID) return;
    const open = !isExpanded();
    for (const fold of memberFolds()) fold.open = open;
  });
  addEventListener('toggle', relabel, true);
  relabel();
}

export function handleExampleKind(data: PageData): void {
  addEventListener('change', ({ target }) => {
    const example = document.getElementById(EXAMPLE_ID);
    if (!(target instanceof HTMLSelectElement) || target.id !== EXAMPLE_KIND_ID || !example) return;
    // The earlier example is dimmed while the chosen one loads, or it could be taken for that one.
    example.style.opacity = '0.4';
    void fetchData<Record<string, string>>(data, examplesFile(target.dataset.class ?? ''))
      .then((examples) => examples[target.value] ?? '')
      .catch((error: unknown) => `The example could not be loaded. ${errorMessage(error)}`)
      .then((text) => {
        example.textContent = text;
        example.style.opacity = '';
      });
  });
}

export function handleMenus(): void {
  const openMenu = (): HTMLDetailsElement | null => document.querySelector('.action-menu[open]');
  const closeUnlessInside = ({ target }: Event): void => {
    const menu = openMenu();
    if (menu && target instanceof Node && !menu.contains(target)) menu.open = false;
  };
  addEventListener('focusin', closeUnlessInside);
  addEventListener('click', (event) => {
    closeUnlessInside(event);
    // The button that copies says there how it went.
    if (
      event.target instanceof Element &&
      event.target.closest('.action-menu :is(a, button:not([data-copy]))')
    )
      openMenu()?.removeAttribute('open');
  });
  addEventListener('keydown', ({ key }) => {
    if (key !== 'Escape') return;
    openMenu()?.querySelector('summary')?.focus();
    openMenu()?.removeAttribute('open');
  });
}
