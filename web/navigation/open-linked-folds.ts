function openFolds(hash: string): void {
  // Unlike `decodeURIComponent`, this takes a stray percent sign as it is.
  const target = document.getElementById(
    new URLSearchParams(`id=${hash.slice(1)}`).get('id') ?? '',
  );
  if (!target?.closest('details:not([open])')) return;
  for (
    let fold = target.closest('details');
    fold;
    fold = fold.parentElement?.closest('details') ?? null
  )
    fold.open = true;
  target.scrollIntoView();
}

/** Chromium opens the folds around a link's target by itself, but Safari does not. */
export function openLinkedFolds(): void {
  openFolds(location.hash);
}
