/** Stands for `node:child_process`, on a machine with neither git nor TeX. */
export function spawnSync(): { status: null; error: Error } {
  return { status: null, error: new Error('No program can be started here') }
}
