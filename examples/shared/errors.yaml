# The error responses that all of a company's APIs share. It could as well be an npm package.
extends: problemDetails
responses:
  403: null # These APIs have one role, so nothing is forbidden to a known caller.
  422:
    optIn: false
    when: { methods: [post, put, patch] }
    example:
      type: https://errors.example.com/validation
      title: Unprocessable Content
      status: 422
      detail: The quantity must be at least 1.
  429:
    optIn: false
    when: { secured: true }
