function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a byte-order mark, UTF-16 shows as a zero byte in the first ASCII character.
  if (bytes[0] !== 0 && bytes[1] === 0) return 'utf-16le';
  if (bytes[0] === 0 && bytes[1] !== 0) return 'utf-16be';
  return undefined;
}

function strictUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** One letter pasted in from a legacy file must not garble the rest of a UTF-8 file. */
function decodeMixed(bytes: Uint8Array): string {
  // Unless streaming, some Node versions decode this as Latin-1 and lose quotes and dashes.
  const legacy = new TextDecoder('windows-1252').decode(bytes, { stream: true });
  const special = new TextDecoder().decode(bytes).replace(/\p{ASCII}+/gu, '');
  const isMostlyUtf8 = special.replaceAll('\uFFFD', '').length * 2 >= special.length;
  if (!isMostlyUtf8) return legacy;
  // `legacy` has a character per byte, so its offsets are those of `bytes`.
  return legacy.replace(
    /\P{ASCII}+/gu,
    (run, at: number) => strictUtf8(bytes.subarray(at, at + run.length)) ?? run,
  );
}

/**
 * A user's file as text: UTF-8, UTF-16, or else Windows-1252.
 * A UTF-8 byte-order mark stays, so that an edited file is written back with it.
 */
export function decodeText(bytes: Uint8Array): string {
  const utf16 = utf16Order(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  return strictUtf8(bytes) ?? decodeMixed(bytes);
}
