/** A click on these may change what is under the pointer. */
const ACTS = 'button, [role=option]';
/** These stay where they are, and people click them several times on purpose. */
const REPEATS = '[data-repeats], [aria-expanded], [aria-pressed]';

/**
 * Makes a double click on a button count once. Its first click may remove a row or close a dialog,
 * and the second would then act on whatever has taken its place.
 */
export function ignoreRepeatedClicks(): void {
  let hasActed = false;
  const guard = (event: MouseEvent): void => {
    if (event.detail < 2) {
      const control = event.target instanceof Element ? event.target.closest(ACTS) : null;
      hasActed = control !== null && !control.matches(REPEATS);
    } else if (hasActed) {
      event.preventDefault();
      event.stopPropagation();
    }
  };
  for (const type of ['mousedown', 'click'] as const)
    addEventListener(type, guard, { capture: true });
}
