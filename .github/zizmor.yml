# For the workflow linter: GitHub's own actions may be named by their major version.
rules:
  unpinned-uses:
    config:
      policies:
        actions/*: ref-pin
