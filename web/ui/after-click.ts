const waiting: (() => void)[] = [];
let isPressed = false;

function release(): void {
  isPressed = false;
  for (const change of waiting.splice(0)) change();
}

// A list's popup swallows the release. Caught on the way in, so that waiting changes precede the click's own.
addEventListener(
  'mousedown',
  ({ target }) => (isPressed = !(target instanceof HTMLSelectElement)),
  true,
);
addEventListener('mouseup', () => setTimeout(release), true);
for (const type of ['click', 'keydown', 'dragend', 'contextmenu'])
  addEventListener(type, release, true);

/** Holds back a change of layout while a mouse button is down, or the click would miss its target. */
export function afterClick(change: () => void): void {
  if (isPressed) waiting.push(change);
  else change();
}
