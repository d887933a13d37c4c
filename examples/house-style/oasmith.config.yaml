input: openapi.yaml
output: dist/openapi.yaml
transforms:
  - ./steps/deprecate-tag.ts: { tag: Coupons }
  - ./steps/house-style.ts
severity:
  custom/no-summary: error
