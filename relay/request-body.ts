import { RelayRefusal } from './refusal.ts';

/** A real request holds a few hundred bytes. */
export const maxBodyBytes = 4096;

export type SentParameters = ReadonlyMap<string, unknown>;

/** Reads a JSON or form body. Of a repeated key, the last value counts. */
export async function readParameters(request: Request): Promise<SentParameters> {
  const mediaType = request.headers.get('content-type')?.split(';')[0]?.trim().toLowerCase();
  switch (mediaType) {
    case 'application/json':
      return parseJsonObject(await readCapped(request));
    case 'application/x-www-form-urlencoded':
      return new Map(new URLSearchParams(await readCapped(request)));
    default:
      throw new RelayRefusal(
        'unsupported_media_type',
        'Send the body as application/json or application/x-www-form-urlencoded.',
      );
  }
}

// Counts what arrives, since Content-Length may be absent.
async function readCapped(request: Request): Promise<string> {
  if (!request.body) return '';
  const reader = request.body.getReader();
  const bytes = new Uint8Array(maxBodyBytes);
  let length = 0;
  for (;;) {
    const { done, value } = await reader.read().catch(() => {
      throw new RelayRefusal('invalid_request', 'The body broke off before its end.');
    });
    if (done) return new TextDecoder().decode(bytes.subarray(0, length));
    if (length + value.length > maxBodyBytes) {
      // Cancelling the stream could close the connection before the refusal is sent.
      reader.releaseLock();
      throw new RelayRefusal('body_too_large', `The body is larger than ${maxBodyBytes} bytes.`);
    }
    bytes.set(value, length);
    length += value.length;
  }
}

function parseJsonObject(text: string): SentParameters {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    throw new RelayRefusal('invalid_request', 'The body is not valid JSON.');
  }
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw new RelayRefusal('invalid_request', 'The body must be a JSON object.');
  }
  return new Map(Object.entries(value));
}
