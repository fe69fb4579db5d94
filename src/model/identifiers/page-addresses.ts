const IN_QUERY = /[?&#][\w.-]+=(?:doi:|info:doi\/|https?:\/\/(?:dx\.)?doi\.org\/)?(10\.\d{4,9}\/[^&#\s]+)/i
const IN_PATH = /[/:](10\.\d{4,9}\/\S+)/
/** What publishers put after the DOI, for a view of the article. */
const VIEW =
  /(?:\/(?:abstract|abs|full|fulltext(?:\.html)?|e?pdf|epub|html|meta|summary|references|figures|metrics|citedby|download|suppinfo)|\.(?:full|abstract|short|long|pdf(?:\+html)?|full-text|html|xml)|\/)+$/i

/** The DOI in the address of a publisher's page. That is a good guess, fit for asking a registry and not for rewriting. */
export function doiInPageAddress(link: string): string | undefined {
  if (!/^(?:https?:\/\/)?(?:[\w-]+\.)+[a-z]{2,}(?::\d+)?\//i.test(link)) return undefined
  const [path = ''] = link.split(/[?#]|;jsessionid=/i)
  const nature = /nature\.com\/articles\/([\w.-]+?)(?:\.pdf)?\/?$/.exec(path)?.[1]
  if (nature !== undefined) return `10.1038/${nature}`
  const doi = (IN_PATH.exec(decoded(path)) ?? IN_QUERY.exec(decoded(link)))?.[1]?.replace(VIEW, '')
  // bioRxiv and medRxiv add the version, and Oxford a number of its own and a file's name.
  if (/(?:bio|med)rxiv\.org\//.test(path)) return doi?.replace(/v\d+(?:\.[\w+.-]+)?$/, '')
  return /academic\.oup\.com\/.*\/doi\//.test(path)
    ? doi?.replace(/(?<=\/.+\/.+)\/\d{6,}(?:\/.*)?$/, '')
    : doi
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}
