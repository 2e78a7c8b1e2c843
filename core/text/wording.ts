export function count(amount: number, singular: string, many = `${singular}s`): string {
  // The first use of a locale costs over 10 ms, which most pages and commands can do without.
  const digits = amount < 1000 ? amount : amount.toLocaleString('en');
  return `${digits} ${amount === 1 ? singular : many}`;
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function errorMessage(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
