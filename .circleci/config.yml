# Every push is checked and built. Then main goes live, and any other branch gets a preview.
# Set GOOGLE_APPLICATION_CREDENTIALS_BASE_64 in the project's settings, as docs/deploy.md describes.
version: 2.1

# Checks of the code: start
orbs:
  browser-tools: circleci/browser-tools@2.4.2
# Checks of the code: end

commands:
  # The originals in images/ are gigabytes. They stay at GitHub, and the build fetches only those
  # that it must encode. A template makes the clone a sparse one from the start.
  checkout-without-originals:
    steps:
      - run:
          name: Leave the originals out of the checkout
          working_directory: /tmp
          command: |
            mkdir -p ~/sparse-template/info
            printf '%s\n' '/*' '!/images/*' '/images/dogs.*' > ~/sparse-template/info/sparse-checkout
            git config --file ~/sparse-template/config core.sparseCheckout true
            git config --global init.templateDir ~/sparse-template
      - checkout:
          method: blobless
      - run:
          name: Let later clones be whole
          command: git config --global --unset init.templateDir

  install:
    steps:
      # No fallback key: packages of another lock file must not pass for these.
      - restore_cache:
          name: Restore node_modules
          keys:
            - modules-v1-node22-{{ arch }}-{{ checksum "package-lock.json" }}
      - restore_cache:
          name: Restore npm's downloads
          keys:
            - downloads-v1-{{ .Environment.CIRCLE_JOB }}-{{ checksum "package-lock.json" }}
            - downloads-v1-{{ .Environment.CIRCLE_JOB }}-
      - run:
          name: Install, unless node_modules was restored
          command: test -d node_modules || npm run setup
      - save_cache:
          name: Save node_modules
          key: modules-v1-node22-{{ arch }}-{{ checksum "package-lock.json" }}
          paths: [node_modules]

  save-downloads:
    steps:
      - save_cache:
          name: Save npm's downloads
          key: downloads-v1-{{ .Environment.CIRCLE_JOB }}-{{ checksum "package-lock.json" }}
          paths: [~/.npm]

  prepare-to-publish:
    steps:
      # A fork has no credentials, and neither has a site that is not connected yet.
      - run:
          name: Stop here if there are no credentials
          command: |
            if [ -z "${GOOGLE_APPLICATION_CREDENTIALS_BASE_64:+set}${GOOGLE_APPLICATION_CREDENTIALS:+set}${FIREBASE_TOKEN:+set}" ]; then
              echo "Nothing is published: GOOGLE_APPLICATION_CREDENTIALS_BASE_64 is not set."
              circleci-agent step halt
            fi
      - install
      - attach_workspace:
          at: .
      - restore_cache:
          name: Restore the photos of this build
          keys:
            - photos-v1-{{ checksum ".dogville/cache/version" }}

jobs:
  test:
    docker:
      - image: cimg/node:22.23.1-browsers
    resource_class: medium
    environment:
      # These hide the project's variables, which installs and tests have no use for.
      GOOGLE_APPLICATION_CREDENTIALS_BASE_64: ''
      GOOGLE_APPLICATION_CREDENTIALS: ''
      FIREBASE_TOKEN: ''
      DOGVILLE_VAPID_PRIVATE_KEY: ''
      DOGVILLE_OWNER_TOKEN: ''
    steps:
      - checkout-without-originals
      - install
      - save-downloads
      # Checks of the code: start
      - run:
          name: Lint
          command: npm run lint
      - browser-tools/install_chrome
      - run:
          name: Test
          command: npm run test:ci
          environment:
            JEST_JUNIT_OUTPUT_DIR: test-results
            JEST_JUNIT_ADD_FILE_ATTRIBUTE: 'true'
      - store_test_results:
          path: test-results
      # Checks of the code: end
      - restore_cache:
          name: Restore the encoded photos
          keys:
            - photos-v1-
      - run:
          name: Install ffmpeg, if there are clips to publish
          command: |
            clips=$(git ls-files ':(icase)images/*'.{3gp,m4v,mkv,mov,mp,mp4,webm})
            if [ -n "$clips" ] && grep -qs '"video" *: *true' dogville.json; then
              sudo apt-get update -qq
              sudo apt-get install -y -qq --no-install-recommends ffmpeg
            fi
      - run:
          name: Build
          # CircleCI saves a cache only under a new key, so its version changes only when the build
          # has added to it. The free plan ends a job after an hour, before which it must be saved.
          command: |
            mkdir -p .dogville/cache
            touch .dogville/cache/version
            status=0
            timeout 45m npm run build -- --max-skipped 5 || status=$?
            if [ -n "$(find .dogville/cache -name '*-record' -newer .dogville/cache/version)" ]; then
              date +%s%N > .dogville/cache/version
            fi
            if [ $status = 124 ]; then
              echo "Time is up, and the photos encoded so far are kept. Rerun the workflow to carry on."
            fi
            exit $status
          no_output_timeout: 1h
      - save_cache:
          name: Save the encoded photos
          key: photos-v1-{{ checksum ".dogville/cache/version" }}
          paths: [.dogville/cache]
          when: always
      # A site's tests of its build go here.
      - run:
          name: Leave the photos out of the workspace, since they are links into the cache
          command: find dist -type f -links +1 -delete
      - persist_to_workspace:
          root: .
          paths: [dist, .dogville/cache/version]

  # Checks of the code: start
  slow:
    # The checks install Debian's browsers, which CircleCI's own Ubuntu images cannot.
    docker:
      - image: node:20-bookworm
    resource_class: medium
    parallelism: 4
    environment:
      GOOGLE_APPLICATION_CREDENTIALS_BASE_64: ''
      GOOGLE_APPLICATION_CREDENTIALS: ''
      FIREBASE_TOKEN: ''
      DOGVILLE_VAPID_PRIVATE_KEY: ''
      DOGVILLE_OWNER_TOKEN: ''
    steps:
      # The tests of earlier releases read their commits.
      - checkout:
          method: full
      - restore_cache:
          name: Restore npm's downloads
          keys:
            - downloads-v1-{{ .Environment.CIRCLE_JOB }}-{{ checksum "package-lock.json" }}
            - downloads-v1-{{ .Environment.CIRCLE_JOB }}-
      - run:
          name: Install
          command: npm run setup
      - run:
          name: Run this machine's share of the slow checks
          command: bash .ci/slow --shard="$((CIRCLE_NODE_INDEX + 1))/$CIRCLE_NODE_TOTAL" --reporters=default --reporters=jest-junit --ci
          environment:
            JEST_JUNIT_OUTPUT_DIR: test-results
            JEST_JUNIT_ADD_FILE_ATTRIBUTE: 'true'
      - save-downloads
      - store_test_results:
          path: test-results

  # Checks of the code: end
  deploy:
    docker:
      - image: cimg/node:22.23.1
    resource_class: small
    steps:
      - checkout-without-originals
      - run:
          name: Fail if the site has a project and no credentials
          command: |
            if [ -z "${GOOGLE_APPLICATION_CREDENTIALS_BASE_64:+set}${GOOGLE_APPLICATION_CREDENTIALS:+set}${FIREBASE_TOKEN:+set}" ] && [ -f .firebaserc ]; then
              project=$(node -p 'const { projects = {} } = JSON.parse(fs.readFileSync(".firebaserc", "utf8").trim()); projects.default ?? Object.values(projects)[0] ?? ""')
              if [ -n "$project" ] && [ "$project" != your-firebase-project-id ]; then
                echo "Nothing is published, although .firebaserc names the project $project."
                echo "Set GOOGLE_APPLICATION_CREDENTIALS_BASE_64 in CircleCI's project settings, as docs/deploy.md describes."
                exit 1
              fi
            fi
      - prepare-to-publish
      - run:
          name: Publish the tested build
          command: npm run deploy -- --no-build --from-cache
          no_output_timeout: 30m
      - save-downloads

  preview:
    docker:
      - image: cimg/node:22.23.1
    resource_class: small
    steps:
      - checkout-without-originals
      - prepare-to-publish
      - run:
          name: Preview the tested build
          command: npm run deploy -- --no-build --from-cache --preview="$CIRCLE_BRANCH"
          no_output_timeout: 30m
      - save-downloads

workflows:
  publish:
    jobs:
      - test
      # Checks of the code: start
      - slow
      # Checks of the code: end
      - deploy:
          requires: [test, slow]
          serial-group: << pipeline.project.slug >>/deploy
          filters:
            branches:
              only: main
      - preview:
          requires: [test]
          filters:
            branches:
              # CircleCI names the branch of a fork's pull request pull/NUMBER.
              ignore: [main, '/pull\/.*/']
