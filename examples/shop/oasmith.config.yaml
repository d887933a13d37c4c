input: openapi.yaml
output: dist/openapi.yaml
transforms:
  - defaultSecurity:
      schemes: { jwt: { type: http, scheme: bearer, bearerFormat: JWT } }
      except: [{ paths: [/health] }, { tags: [Products], methods: [get] }]
  - errorResponses:
      preset: { $file: ../shared/errors.yaml }
  - injectExamples:
      schemas: { $file: examples/ }
      operations:
        placeOrder:
          request:
            single: { summary: One item, value: { items: [{ productId: kettle-steel, quantity: 1 }] } }
            gift:
              summary: A gift with a note
              value: { items: [{ productId: mug-blue, quantity: 2 }], note: Happy birthday! }
  - tagGroups:
      groups:
        - { name: Catalogue, tags: [Products] }
        - { name: Checkout, tags: [Orders, Customers] }
      ungrouped: Operations
validate: true
audit: { minCoverage: 100, undeclared: true }
