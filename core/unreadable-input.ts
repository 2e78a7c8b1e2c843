/** Input that cannot be worked with at all, as opposed to input with findings. */
export class UnreadableInput extends Error {}
