import type { Input } from '../../convert/intake.js'
import { asUnicode } from '../../workspace/files/encodings.js'
import { readStream, readTextFile } from '../../workspace/files/read.js'

/** The texts of the files that are to be converted. `-` stands for the stream. */
export async function readExports(
  paths: readonly string[],
  stream: AsyncIterable<Buffer>,
  encoding: string | undefined,
): Promise<{ inputs: Input[]; notes: string[] }> {
  const inputs: Input[] = []
  const notes: string[] = []
  for (const path of paths) {
    const file =
      path === '-' ? await readStream(stream, '<stdin>', encoding) : await readTextFile(path, encoding)
    const { text, note } = await asUnicode(file)
    inputs.push({ path: file.path, text })
    if (note !== undefined) notes.push(`${file.path} ${note}`)
  }
  return { inputs, notes }
}
