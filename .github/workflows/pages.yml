name: Publish to GitHub Pages

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read
  pages: write
  id-token: write

concurrency:
  group: pages

jobs:
  publish:
    runs-on: ubuntu-latest
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - uses: actions/cache@v4
        with:
          path: ~/.cache/sudoku-lp
          key: tools-${{ runner.os }}-${{ hashFiles('Cargo.lock', 'scripts/lib/*.sh') }}
          restore-keys: tools-${{ runner.os }}-
      # It also builds dist/, so what is published is what was tested. The public data is not in the
      # repository, and with CI=true the tests that read it would fail instead of skipping.
      - run: CI=false scripts/test
      - uses: actions/upload-pages-artifact@v3
        with:
          path: dist
      - id: deploy
        uses: actions/deploy-pages@v4
