import { identityOf } from './paths.js'

/** The texts that an editor has open, by identity. Whatever reads a file takes these in place of the disk's. */
const buffers = new Map<string, string>()

export function setBuffer(path: string, text: string | undefined): void {
  if (text === undefined) buffers.delete(identityOf(path))
  else buffers.set(identityOf(path), text)
}

export function bufferOf(path: string): string | undefined {
  return buffers.size === 0 ? undefined : buffers.get(identityOf(path))
}
