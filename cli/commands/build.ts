export function build(): 0 {
  return 0;
}
