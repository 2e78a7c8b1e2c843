export function demo(): 0 {
  return 0;
}
