# A GitLab job that checks every .plog file and plog fence. Copy it into .gitlab-ci.yml, and set
# the CI/CD variables PLOG_REPOSITORY (the Git address of plog's source) and PLOG_TAG (a release).
plog:
  stage: test
  image: rust:1.95
  cache:
    key: plog-$PLOG_TAG
    paths: [.plog-install]
    when: always
  script:
    - >-
      test -x .plog-install/bin/plog ||
      cargo install --locked --root .plog-install --git "${PLOG_REPOSITORY:?}" --tag "${PLOG_TAG:?}" plog
    - .plog-install/bin/plog check --deny-warnings .
