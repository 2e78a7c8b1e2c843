const waiting: (() => void)[] = [];
let isPressed = false;

function release(): void {
  isPressed = false;
  for (const change of waiting.splice(0)) change();
}

// A select's popup swallows `mouseup`, so selects are skipped. Listening in the capture phase runs
// the waiting changes before the click's own.
addEventListener(
  'mousedown',
  ({ target }) => (isPressed = !(target instanceof HTMLSelectElement)),
  true,
);
addEventListener('mouseup', () => setTimeout(release), true);
for (const type of ['click', 'keydown', 'dragend', 'contextmenu'])
  addEventListener(type, release, true);

/**
 * Delays a layout change while a mouse button is down, so that the click does not miss its target.
 */
export function afterClick(change: () => void): void {
  if (isPressed) waiting.push(change);
  else change();
}
