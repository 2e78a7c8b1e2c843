const statusByCode = {
  invalid_request: 400,
  unsupported_grant_type: 400,
  origin_not_allowed: 403,
  client_not_allowed: 403,
  not_found: 404,
  method_not_allowed: 405,
  body_too_large: 413,
  unsupported_media_type: 415,
  relay_not_configured: 500,
  github_unreachable: 502,
  github_bad_reply: 502,
  github_timeout: 504,
} as const;

export type RefusalCode = keyof typeof statusByCode;

/** Why the relay answers a request itself. The message never repeats a code or a token. */
export class RelayRefusal extends Error {
  readonly code: RefusalCode;

  constructor(code: RefusalCode, description: string) {
    super(description);
    this.code = code;
  }

  /** Shaped like GitHub's own OAuth errors, so that a client reads both in one way. */
  toResponse(): Response {
    return Response.json(
      { error: this.code, error_description: this.message },
      {
        status: statusByCode[this.code],
        headers: this.code === 'method_not_allowed' ? { allow: 'POST, OPTIONS' } : {},
      },
    );
  }
}
