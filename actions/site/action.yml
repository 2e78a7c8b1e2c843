name: DID schema site
description: Builds the static site of the schema set.

inputs:
  out:
    description: The folder to write the site to.
    default: _site

runs:
  using: node24
  main: run.js
