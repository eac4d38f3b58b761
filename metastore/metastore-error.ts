/** A failure whose message is fit for a user. `busy` means that another writer held a lock for too long. */
export class MetastoreError extends Error {
  constructor(
    readonly reason: 'busy' | 'full' | 'unusable',
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}
