export const CLASS_NAME_PATH = ['document_class', 'class_name'] as const;

export function isSnakeCase(name: string): boolean {
  return /^[a-z][a-z0-9_]*$/.test(name);
}

/** `Spike rate (Hz)` and `spikeRateHz` both give `spike_rate_hz`. Empty when no letter is left. */
export function toSnakeCase(text: string): string {
  return text
    .replace(/[µμ]/g, 'u')
    .normalize('NFKD')
    .replace(/\p{Mark}/gu, '')
    .replace(/([a-z0-9])([A-Z])/g, '$1_$2')
    .replace(/([A-Z])([A-Z][a-z])/g, '$1_$2')
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, '_')
    .replace(/^[^a-z]+|_$/g, '');
}
