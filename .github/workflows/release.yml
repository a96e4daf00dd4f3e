# On a tag such as v1.2.0: attaches the zip to its release, and publishes the gallery.
# In the repository's settings, set the source of Pages to "GitHub Actions", and let tags deploy to the
# environment github-pages.
name: Release

on:
  push:
    tags: ['v*']

permissions:
  contents: read

jobs:
  release:
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - name: Check that the tag is the package's version
        run: test "$GITHUB_REF_NAME" = "v$(node -p "require('./package.json').version")"
      # npm supplies only old story formats, and the examples should run in those that Twine has.
      - uses: actions/checkout@v4
        with:
          repository: klembot/twinejs
          ref: 959f5ecf013260365df0a7a5f1c34eccac69a258 # Twine 2.11.1
          path: twine
          sparse-checkout: public/story-formats
          persist-credentials: false
      - run: mv twine/public/story-formats ~/.storyformats && rm -rf twine
      - run: npm run release
      - name: Attach the zip
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          gh release view "$GITHUB_REF_NAME" || gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes
          gh release upload "$GITHUB_REF_NAME" site/*.zip --clobber
      - uses: actions/upload-pages-artifact@v3
        with:
          path: site

  publish:
    needs: release
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.pages.outputs.page_url }}
    steps:
      - id: pages
        uses: actions/deploy-pages@v4
