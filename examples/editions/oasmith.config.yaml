# Two jobs, one source: `oasmith build` writes both editions.
- name: public
  input: openapi.yaml
  output: dist/public.yaml
  transforms:
    # An operation is public only if it has one of these tags, so a new one cannot slip out.
    - filterOperations: { only: { tags: [Parcels] } }
    - removeInternal: {}
    - applyOverlay: { overlay: { $file: public.overlay.yaml }, strict: true }
    - operationIds: {}
    # Last, so that it sweeps up what only the removed parts used.
    - pruneComponents: {}

- name: internal
  input: openapi.yaml
  output: dist/internal.yaml
  transforms:
    - operationIds: {}
    - sortDocument: {}
