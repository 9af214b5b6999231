const PATIENCE_MS = 600_000

/** Waits until every component is on the page, and the last one has its styles. */
export async function waitForApp(page, size) {
  const isThere = (count) => {
    const last = document.querySelector(`.item-${count - 1}`)
    const isStyled = last && getComputedStyle(last).borderLeftWidth === '2px'
    return isStyled && document.getElementsByTagName('section').length === count
  }
  await page.waitForFunction(isThere, size, { polling: 20, timeout: PATIENCE_MS })
}

/** Edits the last component, and gives the milliseconds until the page shows it without a reload. */
export async function timeEdit(page, size, edit, text) {
  await page.evaluate(
    ([id, wanted]) => {
      window.shownAt = new Promise((resolve) => {
        const observer = new MutationObserver(() => {
          if (!document.querySelector(`.item-${id}`)?.textContent.includes(wanted)) return
          observer.disconnect()
          resolve(Date.now())
        })
        observer.observe(document.body, { subtree: true, childList: true, characterData: true })
        setTimeout(resolve, 60_000)
      })
    },
    [size - 1, text],
  )
  const savedAt = Date.now()
  edit(text)
  const shownAt = await page.evaluate(() => window.shownAt)
  if (!shownAt) throw new Error(`The edit "${text}" did not reach the page as a hot update.`)
  return shownAt - savedAt
}
