export const ROW_HEIGHT = 28;

/** Up to this many are all drawn, so that the browser's own search finds them. */
const FEW_ROWS = 200;
const ROWS_AROUND = 15;
const ROWS_PER_STEP = 10;

/** In steps, so that scrolling does not redraw at every row. */
export function rowAt(scrollTop: number): number {
  return Math.round(scrollTop / ROW_HEIGHT / ROWS_PER_STEP) * ROWS_PER_STEP;
}

/** For a long tree, only the rows near the viewport and the focused row are rendered. */
export function drawnRows(total: number, top: number, height: number, focused: number): number[] {
  const bottom = top + height / ROW_HEIGHT;
  return Array.from({ length: total }, (_, row) => row).filter(
    (row) =>
      total <= FEW_ROWS ||
      row === focused ||
      (row >= top - ROWS_AROUND && row <= bottom + ROWS_AROUND),
  );
}
