# Examples that validators are known to misjudge, each with its right verdict (model-labelled).
# A case is one body: `schema` and `example` on a media type of a `version` document.
# Defaults: `in: response`, `mediaType: application/json`. `schemas` are component schemas.
- name: read-only field may be left out of a request
  version: "3.0"
  in: request
  schema: &device
    type: object
    required: [serial, pin]
    properties: { serial: { type: string, readOnly: true }, pin: { type: string, writeOnly: true } }
  example: { pin: "4711" }
  valid: true
- {
    name: write-only field may be left out of a response,
    version: "3.0",
    schema: *device,
    example: { serial: A7 },
    valid: true,
  }
- {
    name: read-only field is still required in a response,
    version: "3.0",
    schema: *device,
    example: {},
    valid: false,
  }
- name: ids inside examples identify no schema
  version: "3.1"
  schema:
    type: object
    examples: [{ $id: twin, id: twin }]
    properties: { next: { type: object, examples: [{ $id: twin, id: twin, n: 2 }] } }
  example: { next: {} }
  valid: true
  warns: suspect-example
- name: objects are open unless closed
  version: "3.0"
  schema: { type: object, properties: { a: { type: string } } }
  example: { a: x, b: 1 }
  valid: true
- name: closed objects stay closed
  version: "3.0"
  schema: { type: object, additionalProperties: false, properties: { a: { type: string } } }
  example: { a: x, b: 1 }
  valid: false
- name: discriminated branch built with allOf
  version: "3.0"
  schemas:
    PaymentBase: { type: object, required: [kind], properties: { kind: { type: string } } }
    Card:
      {
        allOf:
          [
            { $ref: "#/components/schemas/PaymentBase" },
            { required: [last4], properties: { last4: { type: string } } },
          ],
      }
    Transfer:
      {
        allOf:
          [
            { $ref: "#/components/schemas/PaymentBase" },
            { required: [iban], properties: { iban: { type: string } } },
          ],
      }
  schema:
    oneOf: [{ $ref: "#/components/schemas/Card" }, { $ref: "#/components/schemas/Transfer" }]
    discriminator:
      {
        propertyName: kind,
        mapping: { card: "#/components/schemas/Card", transfer: "#/components/schemas/Transfer" },
      }
  example: { kind: card, last4: "4242" }
  valid: true
- name: nullable without type does not break the check
  version: "3.0"
  schemas: { Owner: { type: object, properties: { name: { type: string } } } }
  schema: { nullable: true, allOf: [{ $ref: "#/components/schemas/Owner" }] }
  example: { name: Ada }
  valid: true
- {
    name: null fits a nullable string,
    version: "3.0",
    schema: { type: string, nullable: true },
    example: null,
    valid: true,
  }
- {
    name: null does not fit a plain string,
    version: "3.0",
    schema: { type: string },
    example: null,
    valid: false,
  }
- {
    name: nullable means nothing in 3.1,
    version: "3.1",
    schema: { type: object, properties: { a: { type: string, nullable: true } } },
    example: { a: null },
    valid: false,
  }
- { name: zero is an example too, version: "3.0", schema: { type: object }, example: 0, valid: false }
- { name: false is an example too, version: "3.1", schema: { type: integer }, example: false, valid: false }
- {
    name: decimal multiple,
    version: "3.0",
    schema: { type: number, multipleOf: 0.01 },
    example: 19.99,
    valid: true,
  }
- {
    name: not a decimal multiple,
    version: "3.0",
    schema: { type: number, multipleOf: 0.01 },
    example: 19.995,
    valid: false,
  }
- {
    name: Unicode class in a pattern,
    version: "3.1",
    schema: { type: string, pattern: '^\p{L}+$' },
    example: Zoë,
    valid: true,
  }
- {
    name: loose escape in a pattern,
    version: "3.0",
    schema: { type: string, pattern: '^[a-z]+\_[0-9]+$' },
    example: row_7,
    valid: true,
  }
- {
    name: XML given as text,
    version: "3.0",
    mediaType: application/xml,
    schema: { type: object, properties: { a: { type: string } } },
    example: "<doc><a>x</a></doc>",
    valid: true,
  }
- {
    name: known formats are checked,
    version: "3.0",
    schema: { type: string, format: date },
    example: soon,
    valid: false,
  }
- {
    name: unknown formats never fail,
    version: "3.0",
    schema: { type: string, format: shelf-code },
    example: B-12,
    valid: true,
  }
- {
    name: int32 has a range,
    version: "3.0",
    schema: { type: integer, format: int32 },
    example: 4294967296,
    valid: false,
  }
- {
    name: boolean exclusive bound in 3.0,
    version: "3.0",
    schema: { type: number, minimum: 0, exclusiveMinimum: true },
    example: 0,
    valid: false,
  }
- {
    name: above a boolean exclusive bound,
    version: "3.0",
    schema: { type: number, minimum: 0, exclusiveMinimum: true },
    example: 1,
    valid: true,
  }
- name: siblings of a reference are ignored in 3.0
  version: "3.0"
  schemas: { Label: { type: string } }
  schema: { $ref: "#/components/schemas/Label", maxLength: 2 }
  example: long enough
  valid: true
- name: siblings of a reference apply in 3.1
  version: "3.1"
  schemas: { Label: { type: string } }
  schema: { $ref: "#/components/schemas/Label", maxLength: 2 }
  example: long enough
  valid: false
- name: a violation deep in a recursive schema
  version: "3.1"
  schemas:
    {
      Folder:
        {
          type: object,
          properties:
            {
              name: { type: string },
              children: { type: array, items: { $ref: "#/components/schemas/Folder" } },
            },
        },
    }
  schema: { $ref: "#/components/schemas/Folder" }
  example: { name: a, children: [{ name: b, children: [{ name: 3 }] }] }
  valid: false
- name: example data that looks like OpenAPI
  version: "3.0"
  schema: { type: object }
  example: { $ref: ./not-a-file.yaml, type: ticket, default: none, schema: { anyOf: [null] } }
  valid: true
