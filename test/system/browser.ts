import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { chromium } from 'playwright-core'
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'
import { root } from '../support/cli.js'

export const PAGE = join(root, 'out/web/index.html')

/** Builds the page and starts Chromium, for one file of tests. Gives the function that opens the page. */
export function usePage() {
  let browser
  beforeAll(async () => {
    execFileSync('npm', ['run', 'web'], { cwd: root, stdio: 'pipe' })
    const executablePath =
      process.env.CHROMIUM ?? execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim()
    browser = await chromium.launch({ executablePath })
  })
  afterAll(() => browser?.close())
  return (options) => openPage(browser, options)
}

/** `answer` plays the network: no request gets past it. */
async function openPage(browser, { answer = (route) => route.abort(), ...options } = {}) {
  const context = await browser.newContext({ permissions: ['clipboard-read', 'clipboard-write'], ...options })
  const requests = []
  const faults = []
  await context.route(/^http/, (route) => {
    requests.push(route.request().url())
    return answer(route)
  })
  const page = await context.newPage()
  page.on('pageerror', (error) => faults.push(error))
  onTestFinished(async () => {
    await context.close()
    expect(faults).toEqual([])
  })
  await page.goto(pathToFileURL(PAGE).href)

  const settle = async () => {
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 20)))
    await page.waitForSelector('body:not(.busy) #findings-card[aria-busy=false]')
  }
  const settling =
    (work) =>
    async (...args) => {
      await work(...args)
      await settle()
    }
  await settle()
  return {
    page,
    requests,
    settle,
    textOf: (selector) => page.locator(selector).innerText(),
    press: settling((name) => page.getByRole('button', { name }).first().click()),
    choose: settling((name) => page.getByLabel(name, { exact: true }).check()),
    open: settling((files) =>
      page.setInputFiles(
        '#picker',
        Object.entries(files).map(([name, content]) => ({
          name,
          mimeType: 'text/plain',
          buffer: Buffer.from(content),
        })),
      ),
    ),
    paste: settling(async (text) => {
      await page.evaluate((copied) => navigator.clipboard.writeText(copied), text)
      await page.focus('.cm-content')
      await page.keyboard.press('Control+End')
      await page.keyboard.press('Control+v')
    }),
    download: async (format = '') => {
      await page.selectOption('#output', format)
      const [file] = await Promise.all([page.waitForEvent('download'), page.click('#download')])
      return readFileSync(await file.path())
    },
  }
}
