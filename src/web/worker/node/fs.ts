// Stands for `node:fs`, as one folder that holds the dropped files. Their texts are buffers, as in an editor.
// A browser tells only a file's name, so the folders in a path are passed over.

export const droppedNames = new Set<string>()

const nameIn = (path: string): string => path.slice(path.lastIndexOf('/') + 1)

function missing(): never {
  throw Object.assign(new Error('No such file'), { errno: -2, code: 'ENOENT' })
}

interface Entry {
  readonly name: string
  isFile(): boolean
  isDirectory(): boolean
}

function entryOf(name: string): Entry {
  return { name, isFile: (): boolean => name !== '', isDirectory: (): boolean => name === '' }
}

export const existsSync = (path: string): boolean => path === '/' || droppedNames.has(nameIn(path))
export const statSync = (path: string): Entry => (existsSync(path) ? entryOf(nameIn(path)) : missing())
export const readdirSync = (): Entry[] => [...droppedNames].map(entryOf)
export const realpathSync = { native: (path: string): string => `/${nameIn(path)}` }
export const constants = { O_RDONLY: 0, O_NONBLOCK: 0 }
export { missing as readFileSync, missing as openSync, missing as readSync, missing as closeSync }
