/** As GitHub gives it back, whichever browser or editor it was written in. */
export function plainText(text: string): string {
  return text.trim().replace(/\r\n?/g, '\n');
}
