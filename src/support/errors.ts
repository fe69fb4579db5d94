/** Why a call failed. These names are stable. */
export type ErrorCode =
  /** The text is not an identifier of that kind. */
  | 'invalid-id'
  /** The service has no such record, or none that makes an entry. */
  | 'not-found'
  /** The service could not be reached, or gave no usable answer. */
  | 'unavailable'
  /** An option or `bibtools.toml` is wrong. */
  | 'config'
  /** A file could not be found, read or written. */
  | 'file'
  /** The change that was asked for would do harm, so nothing was changed. */
  | 'refused'

/** A failure that is not a fault of bibtools. Its message is fit to be shown to a user. */
export class BibtoolsError extends Error {
  override readonly name = 'BibtoolsError'

  constructor(
    readonly code: ErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options)
  }
}

/** @internal Lets a foreseen failure through as a value, so that the other work can go on. */
export function asFailure(error: unknown): BibtoolsError {
  if (error instanceof BibtoolsError) return error
  throw error
}
