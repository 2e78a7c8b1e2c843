export function messages(remarks: readonly { message: string }[]): string[] {
  return remarks.map(({ message }) => message);
}
