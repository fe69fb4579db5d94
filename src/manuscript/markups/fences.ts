import { blanked } from '../facts.js'

const CODE_OR_COMMENT =
  /^[ \t]*(```+|~~~+)(.*)[\s\S]*?(?:^[ \t]*\1[`~]*[ \t]*$|$(?![\s\S]))|``.+?``|<!--[\s\S]*?(?:-->|$(?![\s\S]))/gm

/** For the kinds of Markdown in which indented text is no code. `isText` chooses, by their first line, blocks to keep. */
export function withoutFences(markdown: string, isText: (info: string) => boolean): string {
  return markdown.replace(CODE_OR_COMMENT, (block: string, _?: string, info?: string) =>
    info !== undefined && isText(info.trim()) ? block : blanked(block),
  )
}
