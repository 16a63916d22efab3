name: frechetd review
description: Lists what changed in every model of a pull request or push, and proves that nothing else did.
inputs:
  base:
    description: The earlier commit. Unless given, where the pull request parted from its base, or the commit before the push.
    default: ""
  head:
    description: The later commit. Unless given, the pull request's head or the pushed commit.
    default: ""
  threshold:
    description: A point has changed if it is farther than this from the other revision. Unless given, each model gets its own, and an edited dimension counts however small the edit is.
    default: ""
  timeout:
    description: Seconds for each model, after which its list is coarser and still complete.
    default: "60"
  stale-exports:
    description: "`note` says where a changed model disagrees with its namesake in another format, `error` makes that an error too, and `skip` does not look."
    default: note
  fail-on:
    description: "`error` fails the step for a model that is not readable or is undecided, `change` also for a change, and `never` for neither."
    default: error
  comment:
    description: "`true` keeps one comment on the pull request up to date. It needs `pull-requests: write`."
    default: "false"
  pictures:
    description: "`true` shows the pictures in the summary and the comment, by storing them under `refs/frechetd/`. It needs `contents: write`."
    default: "false"
  artifact:
    description: The name of the artifact with the page and the pictures. Empty for none.
    default: frechetd-review
  program:
    description: The path of a frechetd that is installed already.
    default: ""
  token:
    description: For the comment and the pictures.
    default: ${{ github.token }}
outputs:
  result:
    description: "The first of `error`, `undecided`, `changed` and `unchanged` that holds for any model."
    value: ${{ steps.review.outputs.result }}
runs:
  using: composite
  # Inputs pass as variables, so that none is ever read as shell code. Only the last step has the token.
  steps:
    - id: review
      shell: bash
      run: python3 -I "$GITHUB_ACTION_PATH/run.py" review
      env:
        ACTION_REPOSITORY: ${{ github.action_repository }}
        ACTION_REF: ${{ github.action_ref }}
        INPUT_BASE: ${{ inputs.base }}
        INPUT_HEAD: ${{ inputs.head }}
        INPUT_THRESHOLD: ${{ inputs.threshold }}
        INPUT_TIMEOUT: ${{ inputs.timeout }}
        INPUT_STALE_EXPORTS: ${{ inputs.stale-exports }}
        INPUT_PROGRAM: ${{ inputs.program }}
    - id: upload
      if: inputs.artifact != '' && steps.review.outputs.has-models == 'true'
      uses: actions/upload-artifact@v6
      with:
        name: ${{ inputs.artifact }}
        path: ${{ steps.review.outputs.folder }}
        overwrite: true
    - shell: bash
      run: python3 -I "$GITHUB_ACTION_PATH/run.py" publish
      env:
        REVIEW_FOLDER: ${{ steps.review.outputs.folder }}
        REVIEW_RESULT: ${{ steps.review.outputs.result }}
        ARTIFACT_URL: ${{ steps.upload.outputs.artifact-url }}
        INPUT_FAIL_ON: ${{ inputs.fail-on }}
        INPUT_COMMENT: ${{ inputs.comment }}
        INPUT_PICTURES: ${{ inputs.pictures }}
        INPUT_TOKEN: ${{ inputs.token }}
