# Untried: this has never run on GitHub. It needs Settings > Pages > Source set to "GitHub Actions".
name: Web page
on:
  push:
    branches: [main]
  workflow_dispatch:
permissions:
  contents: read
concurrency: pages
jobs:
  publish:
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npm run web
      - uses: actions/upload-pages-artifact@v3
        with:
          path: out/web
      - id: deployment
        uses: actions/deploy-pages@v4
